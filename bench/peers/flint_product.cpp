// Multiplies out the N-th powers of linear forms with FLINT, one linear factor at a time, which
// is several times faster than forming the powers first.
// Reads N, the number k of variables and a k by k matrix, and prints the seconds. The file that is
// named gets a line for each term, in divided powers: variable, exponent, .., coefficient.
#include <flint/fmpz_mpoly.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <vector>

namespace {

void write(const char* path, const fmpz_mpoly_t product, const fmpz_mpoly_ctx_t context) {
  std::ofstream file(path);
  std::vector<ulong> exponents(static_cast<std::size_t>(fmpz_mpoly_ctx_nvars(context)));
  fmpz_t coefficient;
  fmpz_init(coefficient);
  for (slong k = fmpz_mpoly_length(product, context); k-- > 0;) {
    fmpz_mpoly_get_term_exp_ui(exponents.data(), product, k, context);
    fmpz_mpoly_get_term_coeff_fmpz(coefficient, product, k, context);
    for (std::size_t i = 0; i < exponents.size(); ++i) {
      if (exponents[i] != 0) file << i + 1 << ' ' << exponents[i] << ' ';
      for (ulong n = 2; n <= exponents[i]; ++n) fmpz_mul_ui(coefficient, coefficient, n);
    }
    char* digits = fmpz_get_str(nullptr, 10, coefficient);
    file << digits << '\n';
    flint_free(digits);
  }
  fmpz_clear(coefficient);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return 2;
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
  std::cout << std::fixed << seconds.count() << '\n';
  write(argv[1], product, context);
}
