// Multiplies out the N-th powers of linear forms with FLINT, one linear factor at a time, which
// is several times faster than forming the powers first.
// Reads N, the number k of variables and a k by k matrix; prints the seconds and the terms.
#include <flint/fmpz_mpoly.h>

#include <chrono>
#include <iostream>
#include <vector>

int main() {
  ulong exponent = 0;
  slong variables = 0;
  std::cin >> exponent >> variables;
  fmpz_mpoly_ctx_t context;
  fmpz_mpoly_ctx_init(context, variables, ORD_LEX);
  std::vector<fmpz_mpoly_struct> forms(static_cast<std::size_t>(variables));
  for (fmpz_mpoly_struct& form : forms) {
    fmpz_mpoly_init(&form, context);
    for (std::size_t i = 0; i < forms.size(); ++i) {
      slong coefficient = 0;
      std::cin >> coefficient;
      std::vector<ulong> exponents(forms.size());
      exponents[i] = 1;
      fmpz_mpoly_set_coeff_si_ui(&form, coefficient, exponents.data(), context);
    }
  }

  const auto start = std::chrono::steady_clock::now();
  fmpz_mpoly_t product;
  fmpz_mpoly_init(product, context);
  fmpz_mpoly_one(product, context);
  for (fmpz_mpoly_struct& form : forms) {
    for (ulong i = 0; i < exponent; ++i) fmpz_mpoly_mul(product, product, &form, context);
  }
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  std::cout << std::fixed << seconds.count() << ' ' << fmpz_mpoly_length(product, context) << '\n';
}
