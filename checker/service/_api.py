"""The public routes. Their docstrings are the descriptions in the OpenAPI document."""

from __future__ import annotations

from functools import partial

from fastapi import APIRouter, Depends, Request, Response

from checker.service._guards import HEALTH
from checker.service._openapi import (
    BAD_CASE,
    CASE_BODY,
    FETCHED,
    FILE_BODY,
    RECORD_BODY,
    REFUSALS,
    REPORT,
    SAVED,
    TOO_LARGE,
    answer,
)
from checker.service.jobs import (
    Pools,
    Precondition,
    Refused,
    check_job,
    fetch_job,
    materials_job,
    report_job,
    rules_job,
    save_job,
    save_with_data_job,
    schema_job,
    schema_names,
    verify_job,
)
from checker.version import __version__


def api_routes(pools: Pools) -> APIRouter:
    router = APIRouter(responses=REFUSALS, generate_unique_id_function=lambda route: route.name)
    judged = answer("The result, whatever the verdict.", "result")
    verified = answer(
        "Each fact apart. Only `approved` says that it is authentic and that its design passes.", "verification"
    )

    @router.post("/v1/check", openapi_extra=CASE_BODY, responses={200: judged, 413: TOO_LARGE, 422: BAD_CASE})
    async def check(request: Request) -> Response:
        """Judge one case. The answer is that of `designcheck check --format json`."""
        return await pools.post(pools.checking, request, check_job)

    @router.post(
        "/v1/report",
        openapi_extra=CASE_BODY,
        response_class=Response,
        responses={200: REPORT, 413: TOO_LARGE, 422: BAD_CASE},
    )
    async def report(request: Request) -> Response:
        """Make the PDF record of one case, ready to be signed."""
        return await pools.post(pools.rendering, request, report_job)

    @router.post(
        "/v1/verify",
        openapi_extra=RECORD_BODY,
        responses={200: verified, 413: TOO_LARGE, 422: answer("It is no PDF, or another part cannot be read.")},
    )
    async def verify(request: Request) -> Response:
        """Test a record's signatures, and recompute it. The answer is that of `designcheck verify --format json`."""
        return await pools.post(pools.rendering, request, verify_job, case=False)

    @router.get("/v1/rules", response_description="The rules.")
    async def rules(request: Request) -> Response:
        """The rules in force, as `designcheck rules list --format json` gives them."""
        return await pools.get(pools.checking, request, rules_job)

    @router.get("/v1/materials", response_description="The materials.")
    async def materials(request: Request) -> Response:
        """The library materials, as `designcheck materials --format json` gives them."""
        return await pools.get(pools.checking, request, materials_job)

    @router.get("/v1/schemas", response_description="The names.")
    async def schemas() -> dict[str, list[str]]:
        """The names of the JSON Schemas."""
        return {"schemas": schema_names()}

    @router.get("/v1/schemas/{name}", response_description="The schema.", responses={404: answer("No such schema.")})
    async def schema(request: Request, name: str) -> Response:
        """A JSON Schema, such as `case` or `case.schema.json`. That of a case knows the project's own rules."""
        return await pools.get(pools.checking, request, partial(schema_job, name))

    @router.head(HEALTH, include_in_schema=False)
    @router.get(HEALTH, response_description="It is up.", openapi_extra={"security": []})
    async def health() -> dict[str, str]:
        """Whether the service is up. It needs no token, and waits for no worker."""
        return {"status": "ok", "version": __version__}

    return router


def _expected(request: Request) -> Precondition:
    return Precondition.of(",".join(request.headers.getlist("if-match")), request.headers.get("if-none-match", ""))


def case_routes(pools: Pools) -> APIRouter:
    """Make the routes of `serve --edit`. Without the flag they only say that it is needed."""

    async def require_edit() -> None:
        if not pools.settings.edit:
            raise Refused(403, "this service does not open or save files. Start it with `designcheck serve --edit`.")

    router = APIRouter(
        responses=REFUSALS,
        generate_unique_id_function=lambda route: route.name,
        dependencies=[Depends(require_edit)],
        include_in_schema=pools.settings.edit,
    )

    @router.get("/v1/cases/{path:path}", response_class=Response, responses=FETCHED)
    async def fetch(request: Request, path: str) -> Response:
        """A case of the folder, or a data file that a case names, byte for byte, with its `ETag`."""
        return await pools.get(pools.checking, request, partial(fetch_job, path, pools.settings.max_bytes))

    @router.put("/v1/cases/{path:path}", openapi_extra=FILE_BODY, responses=SAVED)
    async def save(request: Request, path: str) -> Response:
        """Store a case or a data file as sent. It needs the `ETag` in `If-Match`, or `If-None-Match: *` if new."""
        headers = request.headers
        if "content-range" in headers or headers.get("content-type", "").lower().startswith("multipart/"):
            raise Refused(415, "a file is saved whole, as the body itself. With curl, use --data-binary @FILE.")
        return await pools.post(pools.writing, request, partial(save_job, path, _expected(request)), case=False)

    @router.put("/page/save", include_in_schema=False)
    async def save_with_data(request: Request, case: str = "") -> Response:
        job = partial(save_with_data_job, case, request.query_params.getlist("data"), _expected(request))
        return await pools.post(pools.writing, request, job, case=False)

    return router
