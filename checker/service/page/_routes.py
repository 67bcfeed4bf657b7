"""The page's routes. They are no part of the API, and may change with any release."""

from __future__ import annotations

from collections.abc import Awaitable, Mapping
from functools import partial

from fastapi import APIRouter, Request, Response

from checker.outputs.report import FACES, SCHEME, font_faces, font_file, style_sheet
from checker.results import Prose
from checker.service.jobs import HTML, Answer, Body, Pools, Refused, verify_posted
from checker.service.page import _cases, _changes, _editor, _starts
from checker.service.page._record_routes import add_record_routes
from checker.service.page._rulebook import rulebook_job
from checker.service.page._templates import FOLDER, html_answer, render

# Not left to mimetypes, which asks the Windows registry and may be told that a script is plain text.
_KINDS = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


def verification_job(body: Body) -> Answer:
    return html_answer("verification", found=verify_posted(body))


async def _as_page(answer: Awaitable[Response]) -> Response:
    """Show a refusal as a page, for the addresses that a browser opens."""
    try:
        return await answer
    except Refused as refusal:
        return Response(render("refusal", text=refusal.text), refusal.status, media_type=HTML)


def page_routes(pools: Pools, document: Mapping[str, object]) -> APIRouter:
    router = APIRouter(include_in_schema=False)
    _add_pages(router, pools, document)
    _add_parts(router, pools)
    add_record_routes(router, pools)
    assets = {file.name: file for file in (FOLDER / "assets").iterdir() if file.suffix in _KINDS}
    fonts = {name for *_, name in FACES}

    @router.get("/assets/{name}")
    def asset(name: str) -> Response:
        if name == "typeset.css":
            styles = font_faces().replace(SCHEME, "") + str(style_sheet("math", "drawings"))
            return Response(styles, media_type="text/css")
        if name == "report.css":
            return Response(style_sheet("math", "drawings", "report"), media_type="text/css")
        if name in fonts:
            return Response(font_file(name).read_bytes(), 200, {"Cache-Control": "private, max-age=86400"}, "font/ttf")
        if name not in assets:
            raise Refused(404, "there is no such file.")
        return Response(assets[name].read_bytes(), media_type=_KINDS[assets[name].suffix])

    return router


def _add_pages(router: APIRouter, pools: Pools, document: Mapping[str, object]) -> None:
    """Add the pages. They link by relative addresses, so a proxy may serve them under any path."""

    @router.get("/")
    async def cases(request: Request) -> Response:
        return await _as_page(pools.get(pools.checking, request, _cases.list_job))

    @router.get("/new")
    async def new(request: Request) -> Response:
        return await _as_page(pools.get(pools.checking, request, _starts.starts_job))

    @router.get("/case")
    async def case(request: Request, case: str = "") -> Response:
        if not case:
            return await _as_page(
                pools.get(pools.checking, request, partial(_starts.new_case_job, pools.settings.edit))
            )
        return Response(render("case", name=case, edit=pools.settings.edit), media_type=HTML)

    @router.get("/verify")
    def verify() -> Response:
        return Response(render("verify"), media_type=HTML)

    @router.get("/rules")
    async def rules(request: Request, of: str = "") -> Response:
        return await _as_page(pools.get(pools.checking, request, partial(rulebook_job, of)))

    @router.get("/docs")
    def docs() -> Response:
        return Response(render("api", document=document, settings=pools.settings, marked=Prose), media_type=HTML)

    @router.get("/report")
    async def report(request: Request, case: str = "", pdf: bool = False) -> Response:
        return await _as_page(pools.get(pools.rendering, request, partial(_cases.report_job, case, pdf)))

    @router.get("/changes")
    async def changes(request: Request, since: str = "", to: str = "", case: str = "", record: str = "") -> Response:
        job = partial(_changes.git_changes_job, since, to)
        if record:
            job = partial(_changes.record_changes_job, case, record)
        return await _as_page(pools.get(pools.reviewing, request, job))

    @router.get("/record")
    async def record(request: Request, file: str = "") -> Response:
        return await _as_page(pools.get(pools.rendering, request, partial(_cases.record_job, file)))


def _add_parts(router: APIRouter, pools: Pools) -> None:
    @router.get("/page/row")
    async def row(request: Request, case: str = "", records: bool = False) -> Response:
        pool = pools.reviewing if records else pools.checking
        return await pools.get(pool, request, partial(_cases.row_job, case, records))

    @router.get("/page/source")
    async def source(request: Request, case: str = "") -> Response:
        return await pools.get(pools.checking, request, partial(_editor.source_job, case))

    @router.get("/page/start")
    async def start(request: Request, check: str = "", example: str = "") -> Response:
        return await pools.get(pools.checking, request, partial(_starts.start_job, check, example))

    @router.post("/page/reading")
    async def reading(request: Request, key: str = "") -> Response:
        return await pools.post(pools.checking, request, partial(_editor.reading_job, key))

    posted = {
        "form": (pools.checking, _editor.form_job),
        "result": (pools.checking, _editor.result_job),
        "calculation": (pools.checking, _editor.calculation_job),
        "pdf": (pools.rendering, _editor.pdf_job),
        "verification": (pools.rendering, verification_job),
    }

    @router.post("/page/{name}")
    async def part(request: Request, name: str) -> Response:
        if name not in posted:
            raise Refused(404, "the page has no such part. Reload it.")
        pool, job = posted[name]
        return await pools.post(pool, request, job)
