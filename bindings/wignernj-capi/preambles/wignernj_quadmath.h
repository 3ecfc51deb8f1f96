#include "wignernj.h"

/* Clang has __float128, but does not search GCC's folder for quadmath.h. */
#if !defined(__has_include)
#include <quadmath.h>
#elif __has_include(<quadmath.h>)
#include <quadmath.h>
#endif

/* The coefficients of wignernj.h in IEEE 754 binary128. The library needs WIGNERNJ_BUILD_QUADMATH. */

#ifdef __cplusplus
WIGNERNJ_DETAIL_COMPLEX(wignernj_cfloat128_t, __float128)
#else
typedef _Complex float __attribute__((mode(TC))) wignernj_cfloat128_t;
#endif
