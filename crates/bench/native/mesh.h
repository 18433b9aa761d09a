// Triangles, as src/peers/meshes.rs passes them. They outlive whatever is opened to draw them.
#pragma once
#include <stdint.h>

// Laid out as SDL_Vertex is.
struct Vertex {
    float position[2];
    uint8_t rgba[4];
    float uv[2];
};

struct Mesh {
    const struct Vertex *vertices;
    int count;
    // A square texture, if its side is not zero.
    const uint32_t *texels;
    int side;
    int width, height;
};
