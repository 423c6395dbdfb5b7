// Parts of findings that several checks share.
#pragma once

#include <string>

#include "agda/checks/screening/examination.h"
#include "report/report.h"

namespace certcheck::agda {

// Broken into lines at spaces, and cut short if it would fill a screen.
std::string wrapped(const std::string& text);

// `name : type`, as the user wrote it if that is known.
std::string declared_type(const Described& described, const Definition& definition);

// The premise as the constructor states it; empty if it is the conclusion that is meant.
std::string premise_as_stated(const PremiseOf& premise);

// The term, in the paper's notation and in the user's, and what else the fault has noted.
void add_example(Explanation& explanation, const Grammar& grammar, const Fault& fault);

}  // namespace certcheck::agda
