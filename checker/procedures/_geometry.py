"""The same check with another geometry, such as the through crack that a surface crack becomes."""

from dataclasses import replace

from checker.evaluation import InputRefused, ProcedureCall, ProcedureResult, Scope
from checker.rulepack import EVERY_CHECK, model_of
from checker.text import listed


def exchange(call: ProcedureCall) -> ProcedureResult:
    """The part with another member of a family. It keeps the inputs that both share, except those in `without`."""
    old, family, name = call.scope.model, call["family"], call["member"]
    members = old.rules.members.get(family, {})
    if family not in old.members or name not in members:
        raise InputRefused(f"the rules ask for the {family} {name}, which this check does not have.")
    new = model_of(old.rules, old.check, {**old.members, family: members[name]})
    prefixes = tuple(call["without"].split())
    left_out = {
        symbol for symbol, own in old.inputs.items() if symbol not in new.inputs or own.key.startswith(prefixes)
    }
    values = {symbol: value for symbol, value in call.scope.inputs.values.items() if symbol not in left_out}
    values |= {symbol: call[role] for role, symbol in call.invocation.varies.items() if call.get(role) is not None}
    if call["load_key"] not in new.fields:
        raise InputRefused(f"the rules give the {family} {name} the key {call['load_key']}, which it does not take.")
    values[new.fields[call["load_key"]].symbols[0]] = call["load"]
    return ProcedureResult({"part": Scope(new, replace(call.scope.inputs, values=values))})


def value(call: ProcedureCall) -> ProcedureResult:
    """What the formula `of` comes to in that part."""
    part, formula = call["part"], call.invocation.arguments["of"]
    return ProcedureResult({"result": formula.evaluate(part)}, read_from=(part, formula.names))


def limits(call: ProcedureCall) -> ProcedureResult:
    """Test the blocking limits of that part. Those of every check type are left to the check itself."""
    part = call["part"]
    own = (limit for limit in part.model.limits if limit.blocking and EVERY_CHECK not in limit.of)
    broken = [limit.id for limit in own if part.holds(limit.when) and not part.holds(limit.require)]
    return ProcedureResult({"hold": not broken, "broken": listed(broken, "and") or "none"})
