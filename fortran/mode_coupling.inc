! Mode-coupling matrices.

  !> The matrix of wignernj_mode_coupling_matrix, as values(0:l_max, 0:l_max2). It is square unless l_max2 is given.
  subroutine mode_coupling_double(spectrum, l_max, values, stat, spins, parity, l_max2, threads)
    real(c_double), intent(in), contiguous :: spectrum(:)
    integer(c_int), intent(in) :: l_max
    real(c_double), allocatable, intent(out) :: values(:, :)
    integer, intent(out) :: stat
    integer(c_int), intent(in), optional :: spins(2), parity, l_max2, threads
    integer(c_int) :: n(6)

    call check_mode_coupling(spectrum, l_max, spins, parity, l_max2, threads, n, stat)
    if (stat == 0) allocate (values(0:n(2), 0:n(1)), stat=stat)
    if (stat == 0) stat = status_of(wignernj_mode_coupling_matrix(spectrum, size(spectrum, kind=c_size_t), &
        n(1), n(2), n(3), n(4), n(5), n(6), values, size(values, kind=c_size_t)))
  end subroutine

  subroutine mode_coupling_float(spectrum, l_max, values, stat, spins, parity, l_max2, threads)
    real(c_double), intent(in), contiguous :: spectrum(:)
    integer(c_int), intent(in) :: l_max
    real(c_float), allocatable, intent(out) :: values(:, :)
    integer, intent(out) :: stat
    integer(c_int), intent(in), optional :: spins(2), parity, l_max2, threads
    integer(c_int) :: n(6)

    call check_mode_coupling(spectrum, l_max, spins, parity, l_max2, threads, n, stat)
    if (stat == 0) allocate (values(0:n(2), 0:n(1)), stat=stat)
    if (stat == 0) stat = status_of(wignernj_mode_coupling_matrix_f(spectrum, size(spectrum, kind=c_size_t), &
        n(1), n(2), n(3), n(4), n(5), n(6), values, size(values, kind=c_size_t)))
  end subroutine

  !> Gives the C function's ints in n, and whether it accepts them. X(l, k) has the bits of X(k, l), so swapping the
  !> two limits gives Fortran's order with no transposing.
  subroutine check_mode_coupling(spectrum, l_max, spins, parity, l_max2, threads, n, stat)
    real(c_double), intent(in), contiguous :: spectrum(:)
    integer(c_int), intent(in) :: l_max
    integer(c_int), intent(in), optional :: spins(2), parity, l_max2, threads
    integer(c_int), intent(out) :: n(6)
    integer, intent(out) :: stat

    n = [integer(c_int) :: l_max, l_max, 0, 0, WIGNERNJ_ANY_PARITY, 1]
    if (present(l_max2)) n(1) = l_max2
    if (present(spins)) n(3:4) = spins
    if (present(parity)) n(5) = parity
    if (present(threads)) n(6) = threads
    stat = status_of(wignernj_mode_coupling_matrix(spectrum, size(spectrum, kind=c_size_t), &
        n(1), n(2), n(3), n(4), n(5), n(6), capacity=0_c_size_t))
  end subroutine
