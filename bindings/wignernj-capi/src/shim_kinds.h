/* Made from the C headers by bindings/wignernj-capi/generate. Do not edit. */

SCALAR(wigner3j, WIGNERNJ_BATCH_WIGNER3J, (int tj1, int tj2, int tj3, int tm1, int tm2, int tm3), tj1, tj2, tj3, tm1,
       tm2, tm3)
SCALAR(wigner6j, WIGNERNJ_BATCH_WIGNER6J, (int tj1, int tj2, int tj3, int tj4, int tj5, int tj6), tj1, tj2, tj3, tj4,
       tj5, tj6)
SCALAR(wigner9j, WIGNERNJ_BATCH_WIGNER9J, (int tj11, int tj12, int tj13, int tj21, int tj22, int tj23, int tj31,
       int tj32, int tj33), tj11, tj12, tj13, tj21, tj22, tj23, tj31, tj32, tj33)
SCALAR(clebsch_gordan, WIGNERNJ_BATCH_CLEBSCH_GORDAN, (int tj1, int tm1, int tj2, int tm2, int tJ, int tM), tj1, tm1,
       tj2, tm2, tJ, tM)
SCALAR(racah_w, WIGNERNJ_BATCH_RACAH_W, (int tj1, int tj2, int tJ, int tj3, int tj12, int tj23), tj1, tj2, tJ, tj3,
       tj12, tj23)
SCALAR(fano_x, WIGNERNJ_BATCH_FANO_X, (int tj1, int tj2, int tj12, int tj3, int tj4, int tj34, int tj13, int tj24,
       int tJ), tj1, tj2, tj12, tj3, tj4, tj34, tj13, tj24, tJ)
SCALAR(gaunt, WIGNERNJ_BATCH_GAUNT, (int tl1, int tm1, int tl2, int tm2, int tl3, int tm3), tl1, tm1, tl2, tm2, tl3,
       tm3)
SCALAR(gaunt_real, WIGNERNJ_BATCH_GAUNT_REAL, (int tl1, int tm1, int tl2, int tm2, int tl3, int tm3), tl1, tm1, tl2,
       tm2, tl3, tm3)
SCALAR(wignernj_wigner12j_first, WIGNERNJ_BATCH_WIGNER12J_FIRST, (int tj1, int tj2, int tj3, int tj4, int tl1, int tl2,
       int tl3, int tl4, int tk1, int tk2, int tk3, int tk4), tj1, tj2, tj3, tj4, tl1, tl2, tl3, tl4, tk1, tk2, tk3,
       tk4)
SCALAR(wignernj_wigner12j_second, WIGNERNJ_BATCH_WIGNER12J_SECOND, (int tj1, int tj2, int tj3, int tj4, int tl1,
       int tl2, int tl3, int tl4, int tk1, int tk2, int tk3, int tk4), tj1, tj2, tj3, tj4, tl1, tl2, tl3, tl4, tk1, tk2,
       tk3, tk4)
SCALAR(wignernj_moshinsky, WIGNERNJ_BATCH_MOSHINSKY, (int big_n, int big_l, int n, int l, int n1, int l1, int n2,
       int l2, int lam, int mass1, int mass2), big_n, big_l, n, l, n1, l1, n2, l2, lam, mass1, mass2)
