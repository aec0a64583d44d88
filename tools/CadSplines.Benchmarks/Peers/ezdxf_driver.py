"""ezdxf's side of the library benchmarks. Drivers/Driver.cs describes the command line."""
import array
import math
import os
import sys
import tempfile
import time

import ezdxf

CALLS = {"dxf-read": "readfile", "dxf-write": "saveas"}


def timed(work):
    start = time.perf_counter()
    result = work()
    return result, time.perf_counter() - start


def run(call, path):
    """Returns the drawing, and the seconds that the call took."""
    drawing, seconds = timed(lambda: ezdxf.readfile(path))
    if call == "saveas":
        with tempfile.TemporaryDirectory() as folder:
            _, seconds = timed(lambda: drawing.saveas(os.path.join(folder, "copy.dxf")))
    return drawing, seconds


def answer(call, answer_path, path):
    splines = run(call, path)[0].modelspace().query("SPLINE")
    coordinates = (x for spline in splines for point in spline.control_points for x in point)
    with open(answer_path, "wb") as file:
        array.array("d", [len(splines), math.fsum(coordinates)]).tofile(file)


def least_time(call, budget, path):
    times = []
    while not times or sum(times) < float(budget):
        times.append(run(call, path)[1])
    return min(times)


verb, work, *arguments = sys.argv[1:]
if verb == "calls":
    print(CALLS[work])
elif verb == "answer":
    answer(*arguments)
else:
    print(least_time(*arguments))
