//! Pixels from geometry.
