#include <GL/osmesa.h>
#include <stdlib.h>
#include <string.h>

#include "mesh.h"

// Null unless Mesa draws with llvmpipe.
void *llvmpipe_open(const struct Mesh *mesh, uint32_t *pixels) {
    setenv("LP_NUM_THREADS", "0", 1);
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_BGRA, 0, 0, 0, NULL);
    if (!context) return NULL;
    if (!OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, mesh->width, mesh->height) ||
        !strstr((const char *)glGetString(GL_RENDERER), "llvmpipe")) {
        OSMesaDestroyContext(context);
        return NULL;
    }
    glOrtho(-0.5, mesh->width - 0.5, -0.5, mesh->height - 0.5, -1, 1);
    glDisable(GL_DITHER);
    glClear(GL_COLOR_BUFFER_BIT);

    const struct Vertex *first = mesh->vertices;
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, sizeof *first, first->position);
    if (mesh->side) {
        glEnable(GL_TEXTURE_2D);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, mesh->side, mesh->side, 0, GL_BGRA, GL_UNSIGNED_BYTE, mesh->texels);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
        glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        glTexCoordPointer(2, GL_FLOAT, sizeof *first, first->uv);
    } else {
        glEnableClientState(GL_COLOR_ARRAY);
        glColorPointer(4, GL_UNSIGNED_BYTE, sizeof *first, first->rgba);
    }
    glFinish();
    return context;
}

// Mesa draws in memory of its own, and copies that to the pixels as it finishes.
void llvmpipe_draw(void *context, const struct Mesh *mesh, uint32_t *pixels) {
    if (!OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, mesh->width, mesh->height)) abort();
    glDrawArrays(GL_TRIANGLES, 0, mesh->count);
    glFinish();
    // It must not keep the pixels, or a later change of context would copy to them again.
    OSMesaMakeCurrent(NULL, NULL, 0, 0, 0);
}

void llvmpipe_close(void *context) { OSMesaDestroyContext(context); }
