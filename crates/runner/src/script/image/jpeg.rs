//! The decoder makes up whatever a JPEG lacks, and does not say so.

const MARK: u8 = 0xff;
const END: u8 = 0xd9;

/// Whether the data ends before the picture does, as it must if more data changes the picture. `is_same`
/// says whether other bytes give the same picture, or None if they give no picture.
pub fn is_cut_short(bytes: &[u8], is_same: impl Fn(&[u8]) -> Option<bool>) -> bool {
    let (data, end) = bytes.split_at(end_of_data(bytes));
    let is_same_with = |more: &[u8]| is_same(&[data, &more.repeat(64), &[MARK, END]].concat());
    let noise = [0x5a, 0xa5, 0x3c];
    if end.starts_with(&[MARK, END]) {
        return is_same_with(&noise) == Some(false);
    }
    // Noise may be no valid code, and stop the decoder just where the lack of data did. Zeros always are one.
    [noise, [0; 3]].iter().any(|more| is_same_with(more) != Some(true))
}

/// Where the end marker is, or would be. A thumbnail has one too, inside a segment.
fn end_of_data(bytes: &[u8]) -> usize {
    let mut at = 0;
    loop {
        at += match *bytes.get(at..).unwrap_or_default() {
            [] => return bytes.len(),
            [MARK] | [MARK, END, ..] => return at,
            // These markers have a length; the others, and the data, do not.
            [MARK, 0xc0..=0xcf | 0xda..=0xfe, high, low, ..] => {
                2 + usize::from(u16::from_be_bytes([high, low]))
            }
            _ => 1,
        };
    }
}
