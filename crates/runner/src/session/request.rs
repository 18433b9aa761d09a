//! Reads the fields of a request.

use serde_json::Value;

use crate::model::Error;

#[derive(Clone, Copy)]
pub struct Request<'a>(pub &'a Value);

impl<'a> Request<'a> {
    fn field<T>(self, name: &str, read: impl FnOnce(&'a Value) -> Option<T>) -> Result<T, Error> {
        read(&self.0[name]).ok_or_else(|| format!("the request needs `{name}`").into())
    }

    pub fn is(self, name: &str) -> bool {
        self.0[name] == true
    }

    pub fn text(self, name: &str) -> Result<&'a str, Error> {
        self.field(name, Value::as_str)
    }

    pub fn number(self, name: &str) -> Result<f64, Error> {
        self.field(name, Value::as_f64)
    }

    pub fn index(self, name: &str) -> Result<usize, Error> {
        self.field(name, |value| value.as_u64()?.try_into().ok())
    }

    /// `x` and `y`, cut to a range in which they can be added.
    pub fn place(self) -> Result<(i32, i32), Error> {
        let [x, y] = ["x", "y"].map(|name| self.number(name).map(|value| value.clamp(-1e6, 1e6) as i32));
        Ok((x?, y?))
    }

    pub fn list(self, name: &str) -> impl Iterator<Item = Request<'a>> + use<'a> {
        self.0[name].as_array().into_iter().flatten().map(Request)
    }
}
