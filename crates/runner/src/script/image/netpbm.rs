//! PPM and its kin as students' programs and shells write them, put into the form that the decoder reads.

use std::borrow::Cow;

/// Enough of a file to hold a magic number and what follows it, in any encoding.
const SAMPLE: usize = 256;

pub fn is_netpbm(bytes: &[u8]) -> bool {
    has_header(bytes) || is_encoded_text(bytes)
}

/// The magic number is plain letters, with which a table could start too.
fn has_header(bytes: &[u8]) -> bool {
    let [b'P', b'1'..=b'7', after @ ..] = bytes else { return false };
    let rest = after.trim_ascii_start();
    rest.first().is_some_and(|&next| next == b'#' || next.is_ascii_digit() && rest.len() < after.len())
}

fn is_text(bytes: &[u8]) -> bool {
    has_header(bytes) && matches!(bytes[1], b'1'..=b'3')
}

/// In UTF-16, or after a byte-order mark, as PowerShell's `>` leaves it.
fn is_encoded_text(bytes: &[u8]) -> bool {
    !has_header(bytes)
        && lang::decode(&bytes[..bytes.len().min(SAMPLE)]).is_ok_and(|text| is_text(text.as_bytes()))
}

/// Any other kind of image is left as it is.
pub fn tidied(bytes: &[u8]) -> Result<Cow<'_, [u8]>, String> {
    Ok(if is_encoded_text(bytes) {
        without_comments(lang::decode(bytes).map_err(|error| error.to_string())?.as_bytes()).into()
    } else if is_text(bytes) && bytes.contains(&b'#') {
        without_comments(bytes).into()
    } else {
        with_tight_header(bytes).map_or(bytes.into(), Cow::Owned)
    })
}

fn is_line_end(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

fn without_comments(text: &[u8]) -> Vec<u8> {
    let mut in_comment = false;
    let is_kept = |byte: &u8| {
        in_comment = *byte == b'#' || in_comment && !is_line_end(*byte);
        !in_comment
    };
    text.iter().copied().filter(is_kept).collect()
}

/// A binary image that has a comment or CRLF after its maximum, without that. A pixel may look like either,
/// so only the length of the file can tell.
fn with_tight_header(bytes: &[u8]) -> Option<Vec<u8>> {
    let (channels, mut rest) = match bytes.split_at_checked(2)? {
        (b"P5", rest) => (1, rest),
        (b"P6", rest) => (3, rest),
        _ => return None,
    };
    let (width, height, maximum) = (number(&mut rest)?, number(&mut rest)?, number(&mut rest)?);
    let size = width.checked_mul(height)?.checked_mul(channels * if maximum > 255 { 2 } else { 1 })?;
    let (gap, pixels) = rest.split_at(rest.len().checked_sub(size)?);
    let is_padding = (gap.contains(&b'#') || gap == b"\r\n")
        && gap.ends_with(b"\n")
        && without_comments(gap).trim_ascii().is_empty();
    is_padding.then(|| [&bytes[..bytes.len() - rest.len()], b"\n", pixels].concat())
}

/// Takes the next number of a header.
fn number(rest: &mut &[u8]) -> Option<usize> {
    *rest = rest.trim_ascii_start();
    while rest.starts_with(b"#") {
        *rest = rest[rest.iter().position(|&byte| is_line_end(byte))?..].trim_ascii_start();
    }
    let digits = rest.split_off(..rest.iter().position(|byte| !byte.is_ascii_digit())?)?;
    str::from_utf8(digits).ok()?.parse().ok()
}
