import { InputError } from "@orebac/model";
import { withoutCredentials } from "@orebac/sql";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "a part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "no space left on the device",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
};

/** Runs a file operation, and turns the system's refusal into an error that names the file and the cause. */
export function onFile<T>(verb: "read" | "write", file: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw fileError(verb, file, error);
  }
}

/** The system's refusal as an error that names the file and the cause. Any other error stays as it is. */
export function fileError(verb: "read" | "write", file: string, error: unknown): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === undefined) return error;
  return new InputError(`cannot ${verb}: ${CAUSES[code] ?? message}`, { file: withoutCredentials(file) });
}
