#include "binding/operation.hpp"
#include "text/salamon.hpp"

namespace cdga::gap {
namespace {

// The coefficients are rational, whatever the algebra.
template <class Ring>
Obj salamon(Call<Ring>& call, const std::string& text, const Vector<std::string>& parameters) {
  const Vector<Polynomial<Rationals>> forms = parseSalamon(text, call.budget(), parameters);
  return call.toGap()(forms);
}

const Registration lieOperations([]<class Ring>(Operations<Ring>& operations) {
  operations.add("salamon", salamon<Ring>, {"text", "parameters"});
});

}  // namespace
}  // namespace cdga::gap
