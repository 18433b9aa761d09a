#include <cstdlib>
#include <opencv2/imgproc.hpp>

#include "batch.h"

extern "C" void opencv_draw(const Batch *batch) {
    cv::setNumThreads(0);
    // The flood fill takes no four-channel image, and anti-aliasing takes only bytes.
    cv::Mat image(batch->height, batch->width, batch->kind == WU_LINES ? CV_8UC4 : CV_32SC1, batch->pixels);
    const cv::Scalar ink(static_cast<int>(batch->ink));
    const int corners = static_cast<int>(batch->per_shape / 2);
    for (const int *n = batch->numbers; n < batch->numbers + batch->count; n += batch->per_shape) {
        const cv::Point first(n[0], n[1]), *points = reinterpret_cast<const cv::Point *>(n);
        switch (batch->kind) {
        case LINES: cv::line(image, first, points[1], ink); break;
        case CIRCLES: cv::circle(image, first, n[2], ink); break;
        case ELLIPSES: cv::ellipse(image, first, cv::Size(n[2], n[3]), 0, 0, 360, ink); break;
        case DISCS: cv::circle(image, first, n[2], ink, cv::FILLED); break;
        case TRIANGLES: cv::fillConvexPoly(image, points, corners, ink); break;
        case POLYGONS: cv::fillPoly(image, &points, &corners, 1, ink); break;
        case FLOOD: cv::floodFill(image, first, ink); break;
        case WIDE_LINES: cv::line(image, first, points[1], ink, STROKE_WIDTH); break;
        case WU_LINES: cv::line(image, first, points[1], ink, 1, cv::LINE_AA); break;
        default: std::abort();
        }
    }
}
