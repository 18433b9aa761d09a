//! Mesa's llvmpipe and SDL's software renderer, through the wrappers in `native/`. Each draws all of a
//! workload's triangles in one call.

use std::ffi::c_void;
use std::ptr::NonNull;

use crate::timing::Job;
use crate::workload::{
    CORNER_COLORS, CORNER_UV, HEIGHT, INK, Kind, TEXTURE_SIDE, WIDTH, Workload, blank, texels,
};

/// As in `native/mesh.h`.
#[repr(C)]
struct Vertex {
    position: [f32; 2],
    rgba: [u8; 4],
    uv: [f32; 2],
}

/// As in `native/mesh.h`.
#[repr(C)]
struct Mesh {
    vertices: *const Vertex,
    count: i32,
    texels: *const u32,
    side: i32,
    width: i32,
    height: i32,
}

struct Library {
    open: unsafe extern "C" fn(&Mesh, *mut u32) -> Option<NonNull<c_void>>,
    draw: unsafe extern "C" fn(NonNull<c_void>, &Mesh, *mut u32),
    close: unsafe extern "C" fn(NonNull<c_void>),
}

macro_rules! peer {
    ($name:ident: $open:ident, $draw:ident, $close:ident) => {
        #[cfg($name)]
        pub fn $name(workload: &Workload) -> Option<Job<'_>> {
            unsafe extern "C" {
                fn $open(mesh: &Mesh, pixels: *mut u32) -> Option<NonNull<c_void>>;
                fn $draw(opened: NonNull<c_void>, mesh: &Mesh, pixels: *mut u32);
                fn $close(opened: NonNull<c_void>);
            }
            job(workload, Library { open: $open, draw: $draw, close: $close })
        }
    };
}

peer!(llvmpipe: llvmpipe_open, llvmpipe_draw, llvmpipe_close);
peer!(sdl: sdl_open, sdl_draw, sdl_close);

/// A library that is ready to draw a mesh.
struct Renderer {
    library: Library,
    opened: NonNull<c_void>,
    mesh: Mesh,
    /// What `mesh` points to.
    _memory: (Vec<Vertex>, Vec<u32>),
}

impl Renderer {
    fn draw(&self, canvas: &mut [u32]) {
        let pixels = canvas[..(WIDTH * HEIGHT) as usize].as_mut_ptr();
        // SAFETY: the library opened this for this mesh, and the canvas has the mesh's size.
        unsafe { (self.library.draw)(self.opened, &self.mesh, pixels) }
    }
}

impl Drop for Renderer {
    fn drop(&mut self) {
        // SAFETY: the library opened this, and nothing uses it again.
        unsafe { (self.library.close)(self.opened) }
    }
}

fn job(workload: &Workload, library: Library) -> Option<Job<'_>> {
    let (colors, side) = match workload.kind {
        Kind::Triangles => ([INK; 3], 0),
        Kind::Gouraud => (CORNER_COLORS, 0),
        // SDL multiplies the texels by these, unless they are white.
        Kind::Textured => ([0xff_ffff; 3], TEXTURE_SIDE as i32),
        _ => return None,
    };
    let vertex = |(position, corner): ([f32; 2], usize)| {
        let [_, red, green, blue] = colors[corner].to_be_bytes();
        Vertex { position, rgba: [red, green, blue, 255], uv: CORNER_UV[corner].map(|value| value as f32) }
    };
    let positions = workload.points(|x, y| [x as f32, y as f32]);
    let vertices: Vec<Vertex> = positions.into_iter().zip((0..3).cycle()).map(vertex).collect();
    let texels: Vec<u32> = texels().map(|texel| 0xff00_0000 | texel).collect();
    let (count, mut canvas) = (vertices.len() as i32, blank());
    let mesh = Mesh {
        vertices: vertices.as_ptr(),
        count,
        texels: texels.as_ptr(),
        side,
        width: WIDTH,
        height: HEIGHT,
    };
    // SAFETY: the canvas has the mesh's size, and the renderer keeps the mesh's memory until it closes.
    let opened = unsafe { (library.open)(&mesh, canvas.as_mut_ptr()) }?;
    let renderer = Renderer { library, opened, mesh, _memory: (vertices, texels) };
    // The first time, llvmpipe compiles its shaders.
    renderer.draw(&mut canvas);
    Some(Box::new(move |canvas| renderer.draw(canvas)))
}
