DeclareGlobalFunction("QuotientRingCDGA");
