#include <gd.h>
#include <stdlib.h>

#include "batch.h"

static void draw(gdImagePtr image, const struct Batch *batch, const int *n) {
    const int ink = (int)batch->ink;
    switch (batch->kind) {
    case LINES: gdImageLine(image, n[0], n[1], n[2], n[3], ink); break;
    case CIRCLES: gdImageEllipse(image, n[0], n[1], 2 * n[2], 2 * n[2], ink); break;
    case ELLIPSES: gdImageEllipse(image, n[0], n[1], 2 * n[2], 2 * n[3], ink); break;
    case DISCS: gdImageFilledEllipse(image, n[0], n[1], 2 * n[2], 2 * n[2], ink); break;
    case TRIANGLES:
    case POLYGONS: gdImageFilledPolygon(image, (gdPointPtr)n, (int)(batch->per_shape / 2), ink); break;
    case FLOOD: gdImageFill(image, n[0], n[1], ink); break;
    default: abort();
    }
}

void libgd_draw(const struct Batch *batch) {
    // A one-pixel image borrows the shared canvas's rows, so that no copy is timed.
    gdImagePtr image = gdImageCreateTrueColor(1, 1);
    int **rows = malloc(sizeof *rows * (size_t)batch->height);
    if (!image || !rows) abort();
    for (int y = 0; y < batch->height; y++) rows[y] = (int *)batch->pixels + y * batch->width;
    int **own_rows = image->tpixels;
    image->tpixels = rows, image->sx = batch->width, image->sy = batch->height;
    gdImageSetClip(image, 0, 0, batch->width - 1, batch->height - 1);
    gdImageAlphaBlending(image, 0);

    for (size_t start = 0; start < batch->count; start += batch->per_shape) draw(image, batch, batch->numbers + start);

    image->tpixels = own_rows, image->sx = image->sy = 1;
    gdImageDestroy(image);
    free(rows);
}
