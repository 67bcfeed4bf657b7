"""The geometry's own rules at the other end of a cycle, where all loads are reversed."""

from checker.evaluation import ProcedureCall, ProcedureResult, Scope


def _reversed(scope: Scope) -> Scope:
    loads = (symbol for symbol, declared in scope.model.inputs.items() if declared.key.startswith("loads."))
    return scope.vary({symbol: -scope[symbol] for symbol in loads if scope.given(symbol)})


def broken_among(scope: Scope, ids: list[str]) -> set[str]:
    limits = (limit for limit in scope.model.limits if limit.id in ids and limit.blocking)
    return {limit.id for limit in limits if scope.holds(limit.when) and not scope.holds(limit.require)}


def reversed_loads(call: ProcedureCall) -> ProcedureResult:
    """A value under the reversed loads."""
    return ProcedureResult({"value": ProcedureCall(_reversed(call.scope), call.invocation)["value"]})


def limits_at_ends(call: ProcedureCall) -> ProcedureResult:
    """Test the named limits at the initial and the grown crack, under each sign of the loads that occurs.

    One that the case breaks as it is written is left out, because it is reported in its own right.
    """
    ids = call["limits"].split()
    cracks = [call.scope, call.at(size=call["grown"]).scope]
    scopes = [*cracks] if call["forward"] else []
    if call["backward"]:
        scopes += map(_reversed, cracks)
    broken = {name for scope in scopes for name in broken_among(scope, ids)} - broken_among(call.scope, ids)
    return ProcedureResult({"hold": not broken, "broken": ", ".join(sorted(broken))})
