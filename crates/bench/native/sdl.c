#include <SDL2/SDL.h>
#include <stdlib.h>

#include "mesh.h"

_Static_assert(sizeof(struct Vertex) == sizeof(SDL_Vertex), "a Vertex is passed as an SDL_Vertex");

struct Target {
    SDL_Surface *surface;
    SDL_Renderer *renderer;
    SDL_Texture *texture;
};

void *sdl_open(const struct Mesh *mesh, uint32_t *pixels) {
    const Uint32 format = SDL_PIXELFORMAT_ARGB8888;
    struct Target *target = calloc(1, sizeof *target);
    if (!target) abort();
    target->surface = SDL_CreateRGBSurfaceWithFormatFrom(pixels, mesh->width, mesh->height, 32, 4 * mesh->width, format);
    target->renderer = SDL_CreateSoftwareRenderer(target->surface);
    if (!target->renderer) abort();
    if (mesh->side) {
        target->texture = SDL_CreateTexture(target->renderer, format, SDL_TEXTUREACCESS_STATIC, mesh->side, mesh->side);
        if (SDL_UpdateTexture(target->texture, NULL, mesh->texels, 4 * mesh->side)) abort();
    }
    return target;
}

void sdl_draw(void *opened, const struct Mesh *mesh, uint32_t *pixels) {
    const struct Target *target = opened;
    target->surface->pixels = pixels;
    SDL_RenderGeometry(target->renderer, target->texture, (const SDL_Vertex *)mesh->vertices, mesh->count, NULL, 0);
    SDL_RenderFlush(target->renderer);
}

void sdl_close(void *opened) {
    struct Target *target = opened;
    SDL_DestroyRenderer(target->renderer);
    SDL_FreeSurface(target->surface);
    free(target);
}
