"""Procedures on files of stresses. The readers are imported only by a case that has such a file."""

from checker.evaluation import ProcedureCall, ProcedureResult

_STRESSES = "xx yy zz xy yz zx sigma_1 sigma_2 sigma_3 von_mises"
_COLUMNS = f"{_STRESSES} node element face step volume area"


def read(call: ProcedureCall) -> ProcedureResult:
    """Read the points. The engine then judges each one, with its stresses in the symbols under `vary`.

    The other outputs are what the file shows about its stresses. One that it does not show has no value.
    Without `revised`, columns and points get the names that release 1.0 gave them, as its signed records expect.
    """
    from checker.fe_scan import PointSource
    from checker.inputs.fe import facts_of, read_exclusions, read_results

    file, node = call["file"], call.get("exclude")
    columns = {role: name for role in _COLUMNS.split() if (name := call.get(f"{role}_column"))}
    revised, thorough = bool(call.get("revised")), bool(call.get("thorough"))
    results = read_results(file, call.get("unit"), columns, call.get("field"), revised, thorough)
    path = file.key.removesuffix("file") + "exclude"
    exclusions = file.once((results, repr(node)), lambda: read_exclusions(node, results, path))
    sizes = {role: call.get(f"{role}_unit") for role in ("volume", "area")}
    source = PointSource(results, exclusions, float(call["scale"]), call.invocation.varies, sizes)
    return ProcedureResult({"points": source, **facts_of(results, exclusions)})


def sample(call: ProcedureCall) -> ProcedureResult:
    """`x`, `y` and the factor at the points that a figure shows."""
    from checker.fe_scan import sample_points, source_of

    x, y = (call.invocation.arguments[name] for name in "xy")
    rows = sample_points(source_of(call.scope), call.scope, lambda at: (x.evaluate(at), y.evaluate(at)))
    return ProcedureResult(dict(zip(("xs", "ys", "factors"), rows, strict=True)))
