/* first_call LIBRARY FUNCTION ARGUMENT...: prints the value, the seconds and the peak kilobytes of one cold call. */
#include "call.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

/* getrusage would count the memory of the process that started this one. */
static long peak_kilobytes(void) {
    char line[256];
    long peak = -1;
    FILE *status = fopen("/proc/self/status", "r");
    while (status && fgets(line, sizeof line, status))
        sscanf(line, "VmHWM: %ld", &peak);
    return peak;
}

int main(int argc, char **argv) {
    int row[9] = {0}, width = argc - 3;
    if (width != 6 && width != 9) {
        fputs("usage: first_call LIBRARY FUNCTION and 6 or 9 doubled arguments\n", stderr);
        return 2;
    }
    void *library = dlopen(argv[1], RTLD_NOW);
    void *function = library ? dlsym(library, argv[2]) : NULL;
    if (!function) {
        fprintf(stderr, "%s\n", dlerror());
        return 2;
    }
    for (int index = 0; index < width; index++)
        row[index] = atoi(argv[3 + index]);

    double start = seconds(CLOCK_MONOTONIC);
    double value = CALL(double, function, row, width);
    double elapsed = seconds(CLOCK_MONOTONIC) - start;
    long peak = peak_kilobytes();
    printf("%.17g %.9g %ld\n", value, elapsed, peak);
    return peak < 0;
}
