// Estimates of the bytes that one thing takes, with all that working on it allocates. They serve
// only to refuse a hopeless request early, so each errs on the low side.
#pragma once

namespace cdga::bytesPer {

// Terms of polynomials, and words.
inline constexpr double packedTerm = 16;  // without the limbs of its coefficient
inline constexpr double term = 100;
inline constexpr double termOfDividedDifference = 300;
inline constexpr double word = 32;  // without its letters

// Basis elements.
inline constexpr double listedPower = 100;
inline constexpr double listedMonomial = 400;
inline constexpr double matrixRow = 250;
inline constexpr double monomialOfCone = matrixRow / 10;  // since a cone may fall into blocks
inline constexpr double degreeOfBarWord = 80;
inline constexpr double productOfClasses = 200;

// Ext algebras.
inline constexpr double cell = 1000;  // with its share of the cocycles and the eliminations
inline constexpr double structureConstant = 50;

inline constexpr double generator = 300;
inline constexpr double degree = 1000;  // even an empty one
inline constexpr double unknownOfFormality = 1000;

}  // namespace cdga::bytesPer
