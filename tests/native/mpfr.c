/* The MPFR functions act like MPFR's own: in value, ternary value, exponent range and flags. */

#include "cases.h"
#include "wignernj_mpfr.h"

static const mpfr_rnd_t modes[] = {MPFR_RNDN, MPFR_RNDZ, MPFR_RNDU, MPFR_RNDD, MPFR_RNDA};
static mpfr_t ours, theirs, operand;

static int sign(int ternary) { return (ternary > 0) - (ternary < 0); }

static int identical(mpfr_t a, mpfr_t b) { return mpfr_equal_p(a, b) && !mpfr_signbit(a) == !mpfr_signbit(b); }

/* One call sets `ours` and the other `theirs`. */
#define CHECK_LIKE(our_call, their_call)                                                \
    do {                                                                                \
        mpfr_clear_flags();                                                             \
        const int our_ternary = our_call;                                               \
        const mpfr_flags_t our_flags = mpfr_flags_save();                               \
        mpfr_clear_flags();                                                             \
        CHECK(sign(their_call) == sign(our_ternary) && mpfr_flags_save() == our_flags); \
        CHECK(identical(ours, theirs));                                                 \
    } while (0)

#define CALL_MPFR_IF(id, name, ARGUMENTS, rop) c->kind == id ? name##_mpfr(rop, ARGUMENTS(c->doubled), MPFR_RNDN):

/* With the range of an IEEE format, the ternary value makes the subnormals round correctly too. */
static void check_as_ieee(const Case *c, const char *expected, int bits, long least_exponent) {
    const mpfr_exp_t least = mpfr_get_emin();
    mpfr_set_prec(ours, bits);
    mpfr_set_prec(theirs, bits);
    CHECK(mpfr_set_str(theirs, expected, 0, MPFR_RNDN) == 0 && mpfr_set_emin(least_exponent) == 0);
    mpfr_subnormalize(ours, KINDS(CALL_MPFR_IF, ours) 0, MPFR_RNDN);
    CHECK_CASE(identical(ours, theirs) && mpfr_get_emin() == least_exponent);
    mpfr_set_emin(least);
}

/* {j j 0; j j 0} = (-1)^(2j) / (2j + 1), which MPFR rounds in one division. `operand` is 1. */
static void check_rationals(mpfr_rnd_t mode) {
    for (int t = 0; t < 70; t++) {
        CHECK_LIKE(wigner6j_mpfr(ours, t, t, 0, t, t, 0, mode),
                   mpfr_div_si(theirs, operand, t % 2 ? -t - 1 : t + 1, mode));
    }
}

static void check_modes_and_ranges(int bits, mpfr_rnd_t mode) {
    mpfr_set_prec(ours, bits);
    mpfr_set_prec(theirs, bits);
    mpfr_set_prec(operand, bits + 200);
    for (int t = 0; t < 20; t++) {
        mpfr_set_ui(operand, (unsigned long)t + 1, MPFR_RNDN);
        CHECK_LIKE(wigner3j_mpfr(ours, t, t, 0, t, -t, 0, mode), mpfr_rec_sqrt(theirs, operand, mode));
    }
    mpfr_const_pi(operand, MPFR_RNDN);
    mpfr_mul_ui(operand, operand, 4, MPFR_RNDN);
    CHECK_LIKE(gaunt_mpfr(ours, 0, 0, 0, 0, 0, 0, mode), mpfr_rec_sqrt(theirs, operand, mode));
    CHECK_LIKE(wigner3j_mpfr(ours, 2, 2, 2, 0, 0, 0, mode), mpfr_set_ui(theirs, 0, mode));

    mpfr_set_ui(operand, 3, MPFR_RNDN);
    CHECK_LIKE(wignernj_moshinsky_mpfr(ours, 0, 1, 0, 0, 0, 1, 0, 0, 1, 9, 16, mode),
               mpfr_div_ui(theirs, operand, 5, mode));
    mpfr_set_ui(operand, 1, MPFR_RNDN);
    CHECK_LIKE(wignernj_wigner12j_first_mpfr(ours, 2, 2, 2, 2, 0, 0, 0, 0, 2, 2, 2, 2, mode),
               mpfr_div_ui(theirs, operand, 27, mode));
    check_rationals(mode);

    /* Three spins 1/2, with e = 0, J = 1/2 and f = 1, overlap by sqrt(3/4). */
    wignernj_recoupling *recoupling = wignernj_recoupling_new("<((a,b)e,c)J|(a,(b,c)f)J>");
    const int doubled[] = {1, 1, 0, 1, 1, 2};
    mpfr_set_d(operand, 0.75, MPFR_RNDN);
    CHECK_LIKE(wignernj_recoupling_value_mpfr(ours, recoupling, doubled, 6, mode), mpfr_sqrt(theirs, operand, mode));
    wignernj_recoupling_free(recoupling);
    mpfr_set_ui(operand, 1, MPFR_RNDN);

    const mpfr_exp_t least = mpfr_get_emin(), most = mpfr_get_emax();
    mpfr_set_emin(-3);
    check_rationals(mode);
    mpfr_set_emin(least);

    /* With every number below 1/8, the larger symbols overflow. */
    mpfr_set_emax(-3);
    mpfr_set_ui_2exp(operand, 1, -10, MPFR_RNDN);
    CHECK_LIKE(wigner6j_mpfr(ours, 0, 0, 0, 0, 0, 0, mode), mpfr_mul_2ui(theirs, operand, 10, mode));
    CHECK(mpfr_overflow_p() && mpfr_get_emax() == -3);
    mpfr_set_emax(most);
}

static void check_harmonics(void) {
    const int signs[2][9] = {{0, 0, 1, 0, 0, 0, 0, 0, -1}, {1, 0, 0, 0, 0, 0, 1, 0, 0}};
    mpfr_t parts[2][9];
    for (int i = 0; i < 18; i++) mpfr_init2(parts[i / 9][i % 9], 200);
    wignernj_real_ylm_in_complex_ylm_mpfr(1, parts[0], parts[1], MPFR_RNDA);
    mpfr_set_prec(theirs, 200);
    mpfr_set_ui(operand, 2, MPFR_RNDN);
    for (int i = 0; i < 18; i++) {
        mpfr_rec_sqrt(theirs, operand, MPFR_RNDA);
        mpfr_mul_si(theirs, theirs, signs[i / 9][i % 9], MPFR_RNDN);
        if (i == 4) mpfr_set_ui(theirs, 1, MPFR_RNDN);
        CHECK(identical(parts[i / 9][i % 9], theirs));
        mpfr_clear(parts[i / 9][i % 9]);
    }
    wignernj_real_ylm_in_complex_ylm_mpfr(1, NULL, NULL, MPFR_RNDN);
}

static void check_errors(void) {
    mpfr_clear_flags();
    CHECK_ERROR(wigner3j_mpfr(ours, 200002, 200002, 0, 0, 0, 0, MPFR_RNDN) == 0 && mpfr_nan_p(ours), "100001");
    CHECK(mpfr_nanflag_p());
    CHECK_ERROR(wigner3j_mpfr(NULL, 0, 0, 0, 0, 0, 0, MPFR_RNDN) == 0, "rop is a null pointer");
    CHECK_ERROR(wigner3j_mpfr(ours, 0, 0, 0, 0, 0, 0, (mpfr_rnd_t)-1) == 0 && mpfr_nan_p(ours), "rounding mode");
    mpfr_set_prec(ours, (1 << 22) + 1);
    CHECK_ERROR(wigner3j_mpfr(ours, 0, 0, 0, 0, 0, 0, MPFR_RNDN) == 0 && mpfr_nan_p(ours), "4194304");
}

int main(void) {
    const int precisions[] = {1, 2, 3, 53, 64, 65, 256, 3000}, count = read_cases();
    mpfr_inits(ours, theirs, operand, (mpfr_ptr)NULL);
    for (int i = 0; i < count; i++) {
        check_as_ieee(&cases[i], cases[i].f64, 53, -1073);
        check_as_ieee(&cases[i], cases[i].f128, 113, -16493);
    }
    for (int p = 0; p < 8; p++) {
        for (int m = 0; m < 5; m++) check_modes_and_ranges(precisions[p], modes[m]);
    }
    check_harmonics();
    check_errors();
    mpfr_clears(ours, theirs, operand, (mpfr_ptr)NULL);
    mpfr_free_cache();
    return 0;
}
