// GAP's headers, after GMP's, which they would otherwise include inside extern "C".
#pragma once

#include <gmp.h>

extern "C" {
#include <gap_all.h>
#include <libgap-api.h>
}
