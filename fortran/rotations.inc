! Wigner's d and D.

  !> <j m1| exp(-i beta Jy) |j m2>; NaN for an error.
  elemental function wignernj_wd(j, m1, m2, beta) result(d)
    real(c_double), intent(in) :: j, m1, m2, beta
    real(c_double) :: d
    integer(c_int) :: t(3)

    t = [doubled(j, 'j' // c_null_char), doubled(m1, 'm1' // c_null_char), doubled(m2, 'm2' // c_null_char)]
    d = nan()
    if (all(is_valid(t))) d = wignernj_wigner_d(t(1), t(2), t(3), beta)
  end function

  !> Every wignernj_wd, as values(m1 + j, m2 + j).
  subroutine wignernj_wd_matrix(j, beta, values, stat)
    real(c_double), intent(in) :: j, beta
    real(c_double), allocatable, intent(out) :: values(:, :)
    integer, intent(out) :: stat
    real(c_double), allocatable :: c_order(:, :)
    integer(c_int) :: tj

    tj = doubled(j, 'j' // c_null_char)
    stat = -1
    if (is_valid(tj)) stat = status_of(wignernj_wigner_d_matrix(tj, beta, capacity=0_c_size_t))
    if (stat == 0) allocate (c_order(0:tj, 0:tj), stat=stat)
    if (stat == 0) stat = status_of(wignernj_wigner_d_matrix(tj, beta, c_order, size(c_order, kind=c_size_t)))
    if (stat == 0) allocate (values, mold=c_order, stat=stat)
    if (stat == 0) values(:, :) = transpose(c_order)
  end subroutine

  !> Wigner's D for z-y-z Euler angles, as values(m1 + j, m2 + j).
  subroutine wignernj_wbig_d_matrix(j, alpha, beta, gamma, values, stat)
    real(c_double), intent(in) :: j, alpha, beta, gamma
    complex(c_double_complex), allocatable, intent(out) :: values(:, :)
    integer, intent(out) :: stat
    complex(c_double_complex), allocatable :: c_order(:, :)
    integer(c_int) :: tj

    tj = doubled(j, 'j' // c_null_char)
    stat = -1
    if (is_valid(tj)) stat = status_of(wignernj_wigner_big_d_matrix(tj, alpha, beta, gamma, capacity=0_c_size_t))
    if (stat == 0) allocate (c_order(0:tj, 0:tj), stat=stat)
    if (stat == 0) stat = status_of(wignernj_wigner_big_d_matrix( &
        tj, alpha, beta, gamma, c_order, size(c_order, kind=c_size_t)))
    if (stat == 0) allocate (values, mold=c_order, stat=stat)
    if (stat == 0) values(:, :) = transpose(c_order)
  end subroutine
