// Reads what agda-export/src/CertCheck/Export.agda prints.
#pragma once

#include <cstddef>
#include <map>
#include <string_view>
#include <vector>

#include "agda/syntax/signature.h"

namespace certcheck::agda {

struct NormalForm {
  std::vector<Ref> parameters;  // the sample's, as locals with different names
  Ref type;                     // null if the job was ill-typed
  Ref value;
};

struct Output {
  std::map<std::size_t, const Definition*> declared;
  std::map<std::size_t, NormalForm> jobs;
};

// Definitions go into the signature. Lines of Agda's own are passed over. Throws Malformed.
Output read_output(std::string_view text, Signature& signature);

}  // namespace certcheck::agda
