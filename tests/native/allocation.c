/* A warm-up ends all allocation, and a lack of memory never gives a wrong value. It replaces glibc's malloc. */

#define _POSIX_C_SOURCE 200809L

#include <errno.h>
#include <math.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cases.h"

void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *old, size_t size);
void *__libc_memalign(size_t alignment, size_t size);

/* The requests so far, and the first one to refuse. */
static volatile long requests, first_refused = -1;

static int granted(void) { return requests++ < first_refused || first_refused < 0; }

void *malloc(size_t size) { return granted() ? __libc_malloc(size) : NULL; }
void *calloc(size_t count, size_t size) { return granted() ? __libc_calloc(count, size) : NULL; }
void *realloc(void *old, size_t size) { return granted() ? __libc_realloc(old, size) : NULL; }
int posix_memalign(void **out, size_t alignment, size_t size) {
    *out = granted() ? __libc_memalign(alignment, size) : NULL;
    return *out ? 0 : ENOMEM;
}

/* Evaluates the case in a child that gets only `granted_requests` allocations. Returns whether that was enough. */
static int survives(const Case *c, long granted_requests) {
    int messages[2], status;
    char message[256] = "";
    CHECK(pipe(messages) == 0);
    if (fork() == 0) {
        const struct rlimit no_core = {0, 0};
        setrlimit(RLIMIT_CORE, &no_core);
        dup2(messages[1], STDERR_FILENO);
        first_refused = requests + granted_requests;
        check_every_format(c);
        _exit(0);
    }
    close(messages[1]);
    CHECK(wait(&status) > 0 && read(messages[0], message, sizeof message - 1) >= 0);
    close(messages[0]);
    if (status == 0) return 1;
    CHECK_CASE(WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT && strstr(message, "memory"));
    return 0;
}

int main(void) {
    const int count = read_cases();

    /* This comes first, so that each child starts without tables. */
    for (int i = 0; i < 4; i++) {
        long needed = 0;
        while (!survives(&cases[i], needed)) needed++;
        CHECK(needed > 0);
    }

    for (int i = 0; i < count; i++) {
        const Case *c = &cases[i];
        const int bound = EVALUATE(_max_factorial);
        CHECK_CASE(bound <= wignernj_max_factorial_arg());
        wignernj_thread_cleanup();
        const long before_warm_up = requests;
        wignernj_warmup_to(bound ? bound : 1);
        const long after_warm_up = requests;
        check_every_format(c);
        CHECK_CASE(after_warm_up > before_warm_up && requests == after_warm_up);
    }

    wignernj_thread_cleanup();
    wignernj_warmup_to(0);
    const long after_warm_up = requests;
    CHECK(wigner3j_max_factorial(13346, 13346, 13346, 2, -6, 4) == 20020);
    CHECK(isfinite(wigner3j_l(13346, 13346, 13346, 2, -6, 4)) && requests == after_warm_up);
    CHECK(wigner6j_max_factorial(40, 40, 40, 40, 40, 40) == 81);
    return 0;
}
