! wignernj_wbig_d_matrices: Wigner's D of one rotation, for j = 0, 1, ..., j_max, or 1/2, 3/2, ..., j_max.
! The result is values(m1 + j, m2 + j, int(j)), padded with zeros. Real values give the basis of the real harmonics.

  subroutine complex_of_quaternion(j_max, quaternion, values, stat)
    real(c_double), intent(in) :: j_max, quaternion(4)
    complex(c_double_complex), allocatable, intent(out) :: values(:, :, :)
    integer, intent(out) :: stat

    call fill_complex_matrices(j_max, quaternion, values, stat)
  end subroutine

  subroutine complex_of_matrix(j_max, matrix, values, stat)
    real(c_double), intent(in) :: j_max, matrix(3, 3)
    complex(c_double_complex), allocatable, intent(out) :: values(:, :, :)
    integer, intent(out) :: stat

    call fill_complex_matrices(j_max, [transpose(matrix)], values, stat)
  end subroutine

  subroutine real_of_quaternion(j_max, quaternion, values, stat)
    real(c_double), intent(in) :: j_max, quaternion(4)
    real(c_double), allocatable, intent(out) :: values(:, :, :)
    integer, intent(out) :: stat

    call fill_real_matrices(j_max, quaternion, values, stat)
  end subroutine

  subroutine real_of_matrix(j_max, matrix, values, stat)
    real(c_double), intent(in) :: j_max, matrix(3, 3)
    real(c_double), allocatable, intent(out) :: values(:, :, :)
    integer, intent(out) :: stat

    call fill_real_matrices(j_max, [transpose(matrix)], values, stat)
  end subroutine

  subroutine fill_complex_matrices(j_max, rotation, values, stat)
    real(c_double), intent(in) :: j_max, rotation(:)
    complex(c_double_complex), allocatable, intent(out) :: values(:, :, :)
    integer, intent(out) :: stat
    complex(c_double_complex), allocatable :: joined(:)
    integer(c_int) :: last, t

    call check_matrices(j_max, rotation, last, stat)
    if (stat == 0) allocate (joined(0:start_of(last + 2) - 1), stat=stat)
    if (stat == 0) stat = status_of(wignernj_wigner_big_d_matrices( &
        last, rotation, size(rotation, kind=c_size_t), joined, size(joined, kind=c_size_t)))
    if (stat == 0) allocate (values(0:last, 0:last, 0:(last + 2)/2 - 1), stat=stat)
    if (stat /= 0) return
    values(:, :, :) = 0
    do t = modulo(last, 2), last, 2
      values(:t, :t, t/2) = reshape(joined(start_of(t):start_of(t + 2) - 1), [t + 1, t + 1], order=[2, 1])
    end do
  end subroutine

  subroutine fill_real_matrices(j_max, rotation, values, stat)
    real(c_double), intent(in) :: j_max, rotation(:)
    real(c_double), allocatable, intent(out) :: values(:, :, :)
    integer, intent(out) :: stat
    real(c_double), allocatable :: joined(:)
    integer(c_int) :: last, t

    call check_matrices(j_max, rotation, last, stat)
    if (stat == 0) allocate (joined(0:start_of(last + 2) - 1), stat=stat)
    if (stat == 0) stat = status_of(wignernj_wigner_big_d_matrices_real( &
        last, rotation, size(rotation, kind=c_size_t), joined, size(joined, kind=c_size_t)))
    if (stat == 0) allocate (values(0:last, 0:last, 0:(last + 2)/2 - 1), stat=stat)
    if (stat /= 0) return
    values(:, :, :) = 0
    do t = modulo(last, 2), last, 2
      values(:t, :t, t/2) = reshape(joined(start_of(t):start_of(t + 2) - 1), [t + 1, t + 1], order=[2, 1])
    end do
  end subroutine

  !> Gives twice j_max, or -1 for any negative one, and whether the C function accepts it and the rotation.
  subroutine check_matrices(j_max, rotation, last, stat)
    real(c_double), intent(in) :: j_max, rotation(:)
    integer(c_int), intent(out) :: last
    integer, intent(out) :: stat

    last = doubled(j_max, 'j_max' // c_null_char)
    stat = -1
    if (is_valid(last)) stat = status_of(wignernj_wigner_big_d_matrices( &
        last, rotation, size(rotation, kind=c_size_t), capacity=0_c_size_t))
    last = max(last, -1_c_int)
  end subroutine

  !> The place of the matrix of a doubled j in the C function's result.
  pure integer(c_int64_t) function start_of(t)
    integer(c_int), intent(in) :: t

    start_of = (int(t, c_int64_t)**3 - t)/6
  end function
