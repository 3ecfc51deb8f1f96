//! Four lanes with AVX2, and eight with AVX-512.

use super::Lanes;
use super::pair::{Double, intrinsic, vector};
use std::arch::x86_64::*;
use std::ptr::from_ref;

vector!(Four(__m256d): _mm256_add_pd, _mm256_sub_pd, _mm256_mul_pd, _mm256_div_pd, |a| {
    _mm256_xor_pd(a, _mm256_set1_pd(-0.0))
});

/// AVX2 and FMA.
#[derive(Clone, Copy)]
pub(crate) struct Avx2(());

impl Avx2 {
    /// # Safety
    ///
    /// The processor must have these instructions.
    #[inline(always)]
    pub(crate) unsafe fn new() -> Self {
        Self(())
    }

    #[inline(always)]
    fn two_pairs(self, first: &Double, second: &Double) -> __m256d {
        intrinsic!(_mm256_loadu2_m128d(from_ref(second).cast(), from_ref(first).cast()))
    }
}

impl Lanes for Avx2 {
    const WIDTH: usize = 4;
    type Vector = Four;
    type Mask = __m256d;

    #[inline(always)]
    fn splat(self, value: f64) -> Four {
        Four(intrinsic!(_mm256_set1_pd(value)))
    }

    #[inline(always)]
    fn load_doubles(self, values: &[f64]) -> Four {
        Four(intrinsic!(_mm256_loadu_pd(values[..4].as_ptr())))
    }

    #[inline(always)]
    fn load_integers(self, values: &[i32]) -> Four {
        Four(intrinsic!(_mm256_cvtepi32_pd(_mm_loadu_si128(values[..4].as_ptr().cast()))))
    }

    #[inline(always)]
    fn store_doubles(self, vector: Four, values: &mut [f64]) {
        intrinsic!(_mm256_storeu_pd(values[..4].as_mut_ptr(), vector.0));
    }

    #[inline(always)]
    fn look_up<'a>(self, entry: impl Fn(usize) -> &'a Double) -> Double<Four> {
        let (even, odd) = (self.two_pairs(entry(0), entry(2)), self.two_pairs(entry(1), entry(3)));
        intrinsic!(Double { hi: Four(_mm256_unpacklo_pd(even, odd)), lo: Four(_mm256_unpackhi_pd(even, odd)) })
    }

    #[inline(always)]
    fn multiply_add(self, a: Four, b: Four, c: Four) -> Four {
        Four(intrinsic!(_mm256_fmadd_pd(a.0, b.0, c.0)))
    }

    #[inline(always)]
    fn abs(self, a: Four) -> Four {
        Four(intrinsic!(_mm256_andnot_pd(_mm256_set1_pd(-0.0), a.0)))
    }

    #[inline(always)]
    fn sqrt(self, a: Four) -> Four {
        Four(intrinsic!(_mm256_sqrt_pd(a.0)))
    }

    #[inline(always)]
    fn less(self, a: Four, b: Four) -> __m256d {
        intrinsic!(_mm256_cmp_pd::<_CMP_LT_OQ>(a.0, b.0))
    }

    #[inline(always)]
    fn equal(self, a: Four, b: Four) -> __m256d {
        intrinsic!(_mm256_cmp_pd::<_CMP_EQ_OQ>(a.0, b.0))
    }

    #[inline(always)]
    fn select(self, mask: __m256d, yes: Four, no: Four) -> Four {
        Four(intrinsic!(_mm256_blendv_pd(no.0, yes.0, mask)))
    }

    #[inline(always)]
    fn bits(self, mask: __m256d) -> u8 {
        intrinsic!(_mm256_movemask_pd(mask)) as u8
    }
}

vector!(Eight(__m512d): _mm512_add_pd, _mm512_sub_pd, _mm512_mul_pd, _mm512_div_pd, |a| {
    _mm512_xor_pd(a, _mm512_set1_pd(-0.0))
});

/// AVX-512 F, DQ and VL, with AVX2 and FMA.
#[derive(Clone, Copy)]
pub(crate) struct Avx512(());

impl Avx512 {
    /// # Safety
    ///
    /// The processor must have these instructions.
    #[inline(always)]
    pub(crate) unsafe fn new() -> Self {
        Self(())
    }

    #[inline(always)]
    fn four_pairs(self, [a, b, c, d]: [&Double; 4]) -> __m512d {
        let (lower, upper) = (Avx2(()).two_pairs(a, b), Avx2(()).two_pairs(c, d));
        intrinsic!(_mm512_insertf64x4::<1>(_mm512_castpd256_pd512(lower), upper))
    }
}

impl Lanes for Avx512 {
    const WIDTH: usize = 8;
    type Vector = Eight;
    type Mask = __mmask8;

    #[inline(always)]
    fn splat(self, value: f64) -> Eight {
        Eight(intrinsic!(_mm512_set1_pd(value)))
    }

    #[inline(always)]
    fn load_doubles(self, values: &[f64]) -> Eight {
        Eight(intrinsic!(_mm512_loadu_pd(values[..8].as_ptr())))
    }

    #[inline(always)]
    fn load_integers(self, values: &[i32]) -> Eight {
        Eight(intrinsic!(_mm512_cvtepi32_pd(_mm256_loadu_si256(values[..8].as_ptr().cast()))))
    }

    #[inline(always)]
    fn store_doubles(self, vector: Eight, values: &mut [f64]) {
        intrinsic!(_mm512_storeu_pd(values[..8].as_mut_ptr(), vector.0));
    }

    #[inline(always)]
    fn look_up<'a>(self, entry: impl Fn(usize) -> &'a Double) -> Double<Eight> {
        let even = self.four_pairs([entry(0), entry(2), entry(4), entry(6)]);
        let odd = self.four_pairs([entry(1), entry(3), entry(5), entry(7)]);
        intrinsic!(Double { hi: Eight(_mm512_unpacklo_pd(even, odd)), lo: Eight(_mm512_unpackhi_pd(even, odd)) })
    }

    #[inline(always)]
    fn multiply_add(self, a: Eight, b: Eight, c: Eight) -> Eight {
        Eight(intrinsic!(_mm512_fmadd_pd(a.0, b.0, c.0)))
    }

    #[inline(always)]
    fn abs(self, a: Eight) -> Eight {
        Eight(intrinsic!(_mm512_andnot_pd(_mm512_set1_pd(-0.0), a.0)))
    }

    #[inline(always)]
    fn sqrt(self, a: Eight) -> Eight {
        Eight(intrinsic!(_mm512_sqrt_pd(a.0)))
    }

    #[inline(always)]
    fn less(self, a: Eight, b: Eight) -> __mmask8 {
        intrinsic!(_mm512_cmp_pd_mask::<_CMP_LT_OQ>(a.0, b.0))
    }

    #[inline(always)]
    fn equal(self, a: Eight, b: Eight) -> __mmask8 {
        intrinsic!(_mm512_cmp_pd_mask::<_CMP_EQ_OQ>(a.0, b.0))
    }

    #[inline(always)]
    fn select(self, mask: __mmask8, yes: Eight, no: Eight) -> Eight {
        Eight(intrinsic!(_mm512_mask_blend_pd(mask, no.0, yes.0)))
    }

    #[inline(always)]
    fn bits(self, mask: __mmask8) -> u8 {
        mask
    }
}
