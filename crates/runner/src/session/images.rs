//! The images that the page has been given.

use raster_core::Tile;

use crate::model::Error;
use crate::script::{Images, Unreadable, image};

#[derive(Default)]
pub struct Album(Vec<(String, Vec<u8>)>);

/// A browser does not say which folder a file is from.
fn file_name(name: &str) -> &str {
    name.rsplit(['/', '\\']).next().unwrap_or(name)
}

impl Album {
    /// It replaces any image of that name.
    pub fn add(&mut self, name: &str, bytes: &[u8]) -> Result<(), Error> {
        image::decode(bytes)?;
        self.0.retain(|(other, _)| other != file_name(name));
        self.0.push((file_name(name).into(), bytes.to_vec()));
        Ok(())
    }
}

impl Images for Album {
    fn find(&mut self, name: &str) -> Result<usize, Unreadable> {
        self.0.iter().position(|(other, _)| other == file_name(name)).ok_or_else(|| Unreadable {
            reason: "the page has no such image".into(),
            note: Some("drop the file on the page, or choose it with Open".into()),
        })
    }

    fn read(&mut self, image: usize) -> Result<Tile, Unreadable> {
        Ok(image::decode(&self.0[image].1)?)
    }
}
