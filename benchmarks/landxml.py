"""Reading 200 MB of LandXML that is mostly terrain, against lxml merely passing over it."""

import tempfile
from pathlib import Path

from lxml import etree

from benchmarks.timing import Result, best_of, peak_megabytes
from engineering.readers import read_path

DESIGN = Path(__file__).parents[1] / "assessments" / "samples" / "banksia-rise.xml"
SIZE = 200 * 2**20


def _write(path: Path) -> None:
    head, tail = DESIGN.read_text("utf-8").split("</Units>")
    points = "".join(
        f'<P id="{n}">{6900000 + n * 0.37:.3f} {500000 + n * 0.61:.3f} {n % 97}.125</P>\n' for n in range(20_000)
    )
    faces = "".join(f"<F>{n} {n + 1} {n + 2}</F>\n" for n in range(40_000))
    repeats = SIZE // len(points + faces) + 1
    with path.open("w", encoding="utf-8") as file:
        file.write(f'{head}</Units><Surfaces><Surface name="Terrain"><Definition surfType="TIN"><Pnts>')
        file.writelines([*[points] * repeats, "</Pnts><Faces>", *[faces] * repeats])
        file.write(f"</Faces></Definition></Surface></Surfaces>{tail}")


def _iterparse(path: Path) -> None:
    for _, element in etree.iterparse(str(path)):
        element.clear()


def results() -> list[Result]:
    with tempfile.TemporaryDirectory() as folder:
        _write(path := Path(folder) / "terrain.xml")
        megabytes = peak_megabytes(read_path, path)
        bare, read = best_of(lambda: _iterparse(path), lambda: read_path(path), rounds=2)
    print(f"200 MB of LandXML: {read:.2f} s, against {bare:.2f} s for iterparse")
    return [
        Result("Large LandXML, in bare iterparses", read / bare, 2),
        Result("Peak memory in reading it, MB", megabytes, 300),
    ]
