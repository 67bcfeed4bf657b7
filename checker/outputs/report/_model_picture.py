"""A result on the model, as a PNG whose size does not grow with the model's. Lengths are in pixels."""

from __future__ import annotations

import io
from dataclasses import dataclass

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from checker.numerics import BoolArray, FloatArray, IntArray
from checker.outputs.report._fonts import font_file
from checker.outputs.report._raster import covered, dots
from checker.outputs.report._surface import surface
from checker.results import ModelField, ModelPicture

BANDS = (
    *("#fffbd6", "#fbefa6", "#d9e98f", "#a9dc93", "#74c9a5"),
    *("#45b3b8", "#2c97c0", "#2b78b8", "#3358a6", "#3b3a8c"),
    "#5c0011",
)
"""Each is darker than the one before, so the scale reads in gray. The last is for values above the scale."""
_NO_VALUE, _EDGE, _WHITE, _BLACK = "#e4e4e4", "#505050", "#ffffff", "#000000"
_COLORS = (_WHITE, _NO_VALUE, *BANDS, _EDGE)
_WIDTH, _MARGIN, _TITLE, _LEGEND, _TEXT = 1600, 30, 40, 150, 27
_TRIAD = 110
"""The width kept for the axes at the left of a view."""
_UNKNOWN = -1.0
"""The value of a point that has none."""
_FLAT = 1e-6
_CREASE = np.cos(np.radians(35))
_ALONG = {"z": np.eye(3), "y": np.array([[1, 0, 0], [0, 0, 1], [0, -1, 0]]), "x": np.roll(np.eye(3), 1, axis=1)}
"""For each line of sight, the directions to the right, upward and toward the eye."""


@dataclass(frozen=True)
class _Part:
    nodes: FloatArray
    triangles: IntArray
    corner_values: FloatArray
    places: FloatArray
    """Where the values are: at the nodes, or at the centers of the cells."""
    values: FloatArray
    """In bands of color, from the bottom of the scale."""
    loose: BoolArray
    """Which values are on no triangle: inside a solid, on a beam, or without a mesh."""


@dataclass(frozen=True)
class _View:
    title: str
    axes: FloatArray
    through: bool = True
    """Shows the greatest value along each line of sight, not that of the nearest surface."""


def model_png(picture: ModelPicture) -> bytes:
    field, part = picture.field, _part(picture.field, picture.levels)
    views = _views(part, field.governing)
    columns = min(len(views), 2)
    spans = np.array([np.ptp(view.axes[:2] @ part.nodes.T, axis=1) for view in views])
    room = np.array([_WIDTH // columns - 2 * _MARGIN - _TRIAD, 760 if columns == 1 else 480])
    scale = 1 / (spans / room).max()
    heights = (np.maximum(spans[:, 1] * scale, 60).reshape(-1, columns).max(axis=1) + 2 * _MARGIN + 1).astype(int)
    tops = np.cumsum([0, *(heights + _TITLE)]).tolist()
    sheet = Image.new("RGB", (_WIDTH, tops[-1] + _LEGEND), _WHITE)
    draw = ImageDraw.Draw(sheet)
    font = ImageFont.truetype(font_file("STIXGeneral.ttf"), _TEXT, layout_engine=ImageFont.Layout.BASIC)
    for index, view in enumerate(views):
        row, left = index // columns, index % columns * _WIDTH // columns
        shape, corner = (int(heights[row]), _WIDTH // columns - _TRIAD), (left + _TRIAD, tops[row] + _TITLE)
        nodes, places = _projected(part, view, scale, shape)
        sheet.paste(_image(part, view, nodes, places, shape), corner)
        marks = places[:, :2] + corner
        # Of many excluded points close together, one is marked.
        for x, y in marks[field.excluded][np.unique(marks[field.excluded] // 20 @ (1, _WIDTH), return_index=True)[1]]:
            _cross(draw, x, y)
        _ring(draw, *marks[field.governing])
        _triad(draw, font, view, left + _TRIAD // 2, corner[1] + shape[0] - 50)
        draw.text((corner[0] + shape[1] // 2, corner[1]), view.title, _BLACK, font, "md")
    _legend(draw, font, picture, tops[-1])
    stream = io.BytesIO()
    sheet.save(stream, "PNG")
    return stream.getvalue()


def _part(field: ModelField, levels: FloatArray) -> _Part:
    triangles, owners = surface(field.cells, len(field.points))
    carriers = np.repeat(owners[:, None], 3, axis=1) if field.on_cells else triangles
    places = field.points
    if field.on_cells:
        places = np.concatenate([field.points[nodes].mean(axis=1) for _, nodes in field.cells])
    # Colors are interpolated by their place on the scale, since its bands may differ in width.
    top = len(levels) - 1
    values = np.interp(field.values, [*levels, 2 * levels[-1]], [*range(top + 1), 2 * top])
    values = np.nan_to_num(values, nan=_UNKNOWN)
    # A corner without a value takes the greatest of its triangle, so that it does not pale its neighbors.
    corners = values[carriers]
    corners = np.where(corners == _UNKNOWN, corners.max(axis=1, keepdims=True), corners)
    loose = np.ones(len(values), bool)
    loose[carriers] = False
    return _Part(field.points, triangles, corners, places, values, loose)


def _views(part: _Part, governing: int) -> list[_View]:
    size = np.ptp(part.nodes, axis=0)
    for axis, axes in _ALONG.items():
        if size["xyz".index(axis)] <= _FLAT * size.max():
            return [_View(f"Seen along {axis}", axes)]
    # The eye is on the side of the governing point, and the part's longest direction does not point up.
    side = np.where(part.places[governing] < part.nodes.min(axis=0) + (0.5 - _FLAT) * size, -1, 1)
    up = np.eye(3)[1 if size[2] > size[:2].max() else 2]
    eye = side * (1 - 0.25 * up)
    axes = np.array([np.cross(up, eye), np.cross(eye, np.cross(up, eye)), eye])
    solid = len(part.triangles) > 0
    surface_title = "The surface; the governing point is inside" if part.loose[governing] else "The surface"
    title = surface_title if solid else "Worst along an oblique line of sight"
    oblique = _View(title, axes / np.linalg.norm(axes, axis=1, keepdims=True), through=not solid)
    return [oblique, *(_View(f"Worst through the part, along {axis}", axes) for axis, axes in _ALONG.items())]


def _projected(part: _Part, view: _View, scale: float, shape: tuple[int, int]) -> tuple[FloatArray, FloatArray]:
    """Return the column, the row and the nearness of each node, and of each place that has a value."""
    turn = view.axes * np.array([[scale], [-scale], [scale]])
    nodes = turn @ part.nodes.T
    shift = np.array([shape[1] // 2, shape[0] // 2, 0]) - (nodes.min(axis=1) + nodes.max(axis=1)) / 2
    nodes = (nodes.T + shift).round(3)
    return nodes, nodes if part.places is part.nodes else ((turn @ part.places.T).T + shift).round(3)


def _image(part: _Part, view: _View, nodes: FloatArray, places: FloatArray, shape: tuple[int, int]) -> Image.Image:
    nearness, front, worst = (np.full(shape[0] * shape[1], -np.inf) for _ in range(3))
    facing = np.zeros((len(front), 3))
    corners = nodes[part.triangles]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    for pixel, triangle, weights in covered(corners[..., :2], shape[1]):
        near, value = (np.einsum("ij,ij->i", weights, at[triangle]) for at in (corners[..., 2], part.corner_values))
        np.maximum.at(worst, pixel, value)
        np.maximum.at(nearness, pixel, near)
        seen = near == nearness[pixel]
        front[pixel[seen]], facing[pixel[seen]] = value[seen], normals[triangle[seen]]
    values = (worst if view.through else front).reshape(shape)
    edges = _edges(nearness.reshape(shape), facing.reshape(*shape, 3))
    if view.through:
        # The nodes of a shell seen on edge, and of triangles smaller than a pixel, are on no pixel yet.
        values = np.maximum(values, dots(places[:, :2], part.values, shape, 0))
    if part.loose.any():
        occupied = np.count_nonzero(dots(places[:, :2], part.values, shape, 0) > -np.inf)
        spacing = np.sqrt(np.ptp(places[:, 0]) * np.ptp(places[:, 1]) / occupied)
        radius = 3 if len(corners) else int(np.clip(spacing / 2, 3, 9))
        loose = dots(places[part.loose, :2], part.values[part.loose], shape, radius)
        values = np.maximum(values, loose) if view.through else np.where(np.isinf(values), loose, values)
    bands = np.searchsorted([-np.inf, _UNKNOWN / 2, *range(1, len(BANDS))], values * (1 - 1e-9))
    # A part without a mesh has no edges, so its palest dots need an outline.
    drawn = bands > 0
    edges |= ~drawn & np.any([np.roll(drawn, shift, axis) for shift in (1, -1) for axis in (0, 1)], axis=0)
    image = Image.fromarray(np.where(edges, len(_COLORS) - 1, bands).astype(np.uint8))
    image.putpalette(bytes.fromhex("".join(_COLORS).replace("#", "")))
    return image


def _edges(nearness: FloatArray, facing: FloatArray) -> BoolArray:
    """Find the creases, and where one surface passes in front of another."""
    solid, edges = np.isfinite(nearness), np.zeros(nearness.shape, bool)
    depth = np.where(solid, nearness, 0)
    for axis in (0, 1):
        crease = np.abs(np.einsum("ijk,ijk->ij", facing, np.roll(facing, 1, axis))) < _CREASE
        edges |= solid & np.roll(solid, 1, axis) & (crease | (np.abs(depth - np.roll(depth, 1, axis)) > 12))
    return edges


def _ring(draw: ImageDraw.ImageDraw, x: float, y: float) -> None:
    for radius, color, width in ((23, _WHITE, 10), (20, _BLACK, 4)):
        draw.ellipse((x - radius, y - radius, x + radius, y + radius), outline=color, width=width)


def _cross(draw: ImageDraw.ImageDraw, x: float, y: float) -> None:
    for arm, color, width in ((7, _WHITE, 6), (6, _BLACK, 2)):
        draw.line((x - arm, y - arm, x + arm, y + arm), color, width)
        draw.line((x - arm, y + arm, x + arm, y - arm), color, width)


def _triad(draw: ImageDraw.ImageDraw, font: ImageFont.FreeTypeFont, view: _View, x: int, y: int) -> None:
    for name, (right, up, _) in zip("xyz", view.axes.T, strict=True):
        if right or up:
            draw.line((x, y, x + 32 * right, y - 32 * up), _BLACK, 2)
            draw.text((x + 48 * right, y - 52 * up), name, _BLACK, font, "mm")


def _legend(draw: ImageDraw.ImageDraw, font: ImageFont.FreeTypeFont, picture: ModelPicture, top: int) -> None:
    field, left, step = picture.field, 60, 96
    draw.text((left, top + 45), picture.label, _BLACK, font, "ld")
    for index, level in enumerate(picture.levels):
        x, above = left + index * step, index == len(picture.levels) - 1
        draw.text((x, top + 92), f"{level:.3g}".replace("e-0", "e-").replace("-", "−"), _BLACK, font, "ma")
        if not above:
            draw.rectangle((x, top + 55, x + step, top + 85), BANDS[index], _BLACK)
        elif np.nanmax(field.values) > level:
            draw.polygon((x, top + 55, x + step * 0.7, top + 70, x, top + 85), BANDS[index], _BLACK)
    x = 1230
    _ring(draw, x, top + 30)
    draw.text((x + 36, top + 30), "Governing point", _BLACK, font, "lm")
    if field.excluded.any():
        _cross(draw, x, top + 75)
        draw.text((x + 36, top + 75), "Excluded points", _BLACK, font, "lm")
    if np.isnan(field.values).any():
        draw.rectangle((x - 14, top + 102, x + 14, top + 130), _NO_VALUE, _EDGE)
        draw.text((x + 36, top + 116), "Not judged", _BLACK, font, "lm")
