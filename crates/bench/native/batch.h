// A workload, as src/peers/native.rs passes it.
#pragma once
#include <stddef.h>
#include <stdint.h>

enum Kind { LINES, CIRCLES, ELLIPSES, DISCS, TRIANGLES, POLYGONS, FLOOD, GOURAUD, TEXTURED, WIDE_LINES, WU_LINES };
enum { STROKE_WIDTH = 7 };

struct Batch {
    enum Kind kind;
    const int *numbers;
    size_t count, per_shape;
    uint32_t *pixels;
    int width, height;
    uint32_t ink;
};
