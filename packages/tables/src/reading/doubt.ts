import { type GrantsComments, printGrantsReading } from "@orebac/grammar/internal";
import { type GrantsReading, InputError, type Location } from "@orebac/model";

/** The refusal of an ACL or a log that could be read in several ways, with the reading that the user is to complete. */
export function doubt(
  message: string,
  at: Location | undefined,
  draft: GrantsReading,
  comments?: GrantsComments,
): InputError {
  return new InputError([{ message, at, draft: printGrantsReading(draft, comments) }]);
}
