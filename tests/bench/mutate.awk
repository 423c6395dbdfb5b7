# Writes mutants of an Agda file to out/N.agda, and what each is to out/N.what. An item is a
# constructor with its continuation lines, or a clause.

function indent(line) { match(line, /^ */); return RLENGTH }

function emit(item, kind, text,    i, file) {
  if (text == items[item] || seen[item, text]++) return
  file = out "/" ++count
  for (i = 1; i <= last; i++) print (i == item ? text : items[i]) > (file ".agda")
  sub(/^ +/, "", text)
  print kind " at line " lines[item] ": " text > (file ".what")
  close(file ".agda")
  close(file ".what")
}

# Splits at the arrows that no bracket holds.
function segments(text, parts,    n, depth, i, c) {
  parts[n = 1] = ""
  for (i = 1; i <= length(text); i++) {
    c = substr(text, i, 1)
    depth += (c ~ /[({]/) - (c ~ /[)}]/)
    if (depth == 0 && substr(text, i, length(" → ")) == " → " && parts[n] !~ /λ[^()]*$/) {
      parts[++n] = ""
      i += length(" → ") - 1
    } else parts[n] = parts[n] c
  }
  return n
}

# Puts `b` for each word `a`, and with `both` also `a` for `b`.
function replace(text, a, b, both,    result, word) {
  while (match(text, /[^ (){}]+/)) {
    word = substr(text, RSTART, RLENGTH)
    result = result substr(text, 1, RSTART - 1) (word == a ? b : both && word == b ? a : word)
    text = substr(text, RSTART + RLENGTH)
  }
  return result text
}

# The different words that match, in order.
function words(text, pattern, found,    n, all, i, total, known) {
  total = split(text, all, /[ (){}]+/)
  for (i = 1; i <= total; i++) if (all[i] ~ pattern && !known[all[i]]++) found[++n] = all[i]
  return n
}

function mutate_result(item, before, result,    names, n, i) {
  n = words(result, "^([MNLVWKJ]|[ecvwfj])(′|″)?$", names)
  for (i = 1; i < n && i <= 2; i++) emit(item, "arguments swapped", before replace(result, names[i], names[i + 1], 1))
  emit(item, "index shifted", before replace(result, "i", "(suc i)"))
  emit(item, "index shifted", before replace(result, "zero", "(suc zero)"))
  emit(item, "index shifted", before replace(result, "suc", "(λ i → i)"))
  emit(item, "index shifted", before replace(result, "n", "(suc n)"))
}

function mutate_constructor(item,    head, parts, n, i, j, text, names) {
  emit(item, "constructor dropped", "-- " items[item])
  head = substr(items[item], 1, index(items[item], " : ") + 2)
  n = segments(substr(items[item], length(head) + 1), parts)
  for (i = 1; i < n; i++) {
    if (parts[i] ~ /^ *(∀|\{|\([^()]* : )/) continue
    text = ""
    for (j = 1; j <= n; j++) if (j != i) text = text (text == "" ? "" : " → ") parts[j]
    emit(item, "premise dropped", head text)
  }
  if (match(items[item], / (⟶|⇝)[^ ]* [^⟶⇝]*$/))
    mutate_result(item, substr(items[item], 1, RSTART), substr(items[item], RSTART + 1))
  n = words(items[item], "^(τ(₁|₂|₃|₄|₅|₆)?|α|β|γ|δ|A|B)$", names)
  for (i = 1; i < n && i <= 2; i++) emit(item, "types tied", replace(items[item], names[n - i + 1], names[n - i]))
}

/^```/ { prose = /^```$/ }
NR == 1 && FILENAME ~ /\.md$/ { prose = 1 }
{
  if (sort[last] == "constructor" && indent($0) > indent(items[last])) {
    sub(/^ +/, "")
    items[last] = items[last] " " $0
    next
  }
  if (/[^ ]/ && indent($0) <= data) data = -1
  items[++last] = $0
  lines[last] = NR
  if (prose || /^ *--/) next
  if (/^ *data .* where$/) data = indent($0)
  else if (data >= 0 && / : /) sort[last] = "constructor"
  else if (/^[^ ].* = / && !/^pattern/) sort[last] = "clause"
}
BEGIN { data = -1 }
END {
  for (item = 1; item <= last; item++) {
    if (sort[item] == "constructor") mutate_constructor(item)
    at = index(items[item], " = ")
    if (sort[item] == "clause") mutate_result(item, substr(items[item], 1, at + 2), substr(items[item], at + 3))
  }
}
