import { countRoles, namesRole, spaced, USUAL } from "../../acl/words/headings.js";

/** What logs tell of a request beside its parties and its outcome. */
export function isCircumstance(heading: string): boolean {
  const circumstance =
    /\b(ips?|addr|address|agent|ua|browser|device|session|trace|span|correlation|latency|duration|elapsed|bytes|port|protocol|query|referr?er|country|region)\b|^(request|req|event) id$/;
  return namesSeverity(heading) || (circumstance.test(spaced(heading)) && countRoles([heading], USUAL) === 0);
}

export function namesSeverity(heading: string): boolean {
  return /^(log )?(level|severity)$/.test(spaced(heading));
}

/** As `blocked_by` and `error_id` do, which say that something went wrong by being filled. */
export function hintsAtFailure(heading: string): boolean {
  return /\b(den(y|ied|ial)|block(ed)?|reject(ed|ion)?|refus(ed|al)|err(or)?|fail(ed|ure)|violation) (by|id|reason|message|msg|rule|type)$/.test(
    spaced(heading),
  );
}

export function namesAction(heading: string): boolean {
  return (
    namesRole(heading, "action", USUAL) ||
    /^(aktion|vorgang|actie|handeling|acci[oó]n|operaci[oó]n|opération|azione|operazione|ação|operação|akcja|operacja|åtgärd|действие|операция|操作)$/.test(
      spaced(heading),
    )
  );
}

/** It holds the actions if no other column does. */
export function namesEvent(heading: string): boolean {
  return /^(event|activity)( name| type)?$/.test(spaced(heading));
}

/** Unlike a host or an application, which may be where the request came from. */
export function holdsResources(heading: string): boolean {
  return /(schema|catalog|database|bucket|namespace|tenant|realm|workspace)( name| id)?$/.test(
    spaced(heading),
  );
}

export function namesProxy(heading: string): boolean {
  return /impersonat|behalf|delegat|\b(sudo|(run|act|acting) as|(acting|effective|assumed) (user|role))\b/.test(
    spaced(heading),
  );
}
