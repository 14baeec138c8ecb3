#include "binding/operation.hpp"
#include "text/salamon.hpp"

namespace cdga::gap {
namespace {

// The coefficients are rational, whatever the algebra.
template <class Ring>
Obj salamon(Call<Ring>& call, const std::string& text) {
  const Vector<Polynomial<Rationals>> forms = parseSalamon(text, call.budget());
  return call.toGap()(forms);
}

const Registration lieOperations([]<class Ring>(Operations<Ring>& operations) {
  operations.add("salamon", salamon<Ring>, {"text"});
});

}  // namespace
}  // namespace cdga::gap
