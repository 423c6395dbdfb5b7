{-# OPTIONS --safe --without-K #-}

-- Prints a formalization's definitions and normal forms while Agda type-checks, if it runs with
-- `-v certcheck:1`. It knows nothing of any calculus, and changes nothing in what it reads.
module CertCheck.Export where

open import Agda.Builtin.Bool
open import Agda.Builtin.List
open import Agda.Builtin.Nat
open import Agda.Builtin.Reflection
open import Agda.Builtin.Sigma
open import Agda.Builtin.String
open import Agda.Builtin.Unit
open import CertCheck.NameSet
open import CertCheck.Print

private
  _>>=_ = bindTC

  _>>_ : {A B : Set} → TC A → TC B → TC B
  first >> second = first >>= λ _ → second

  emit : String → TC ⊤
  emit s = debugPrint "certcheck" 1 (strErr ("@certcheck" · list s) ∷ [])

  forEach : {A : Set} → (A → TC ⊤) → List A → TC ⊤
  forEach f []       = returnTC tt
  forEach f (x ∷ xs) = f x >> forEach f xs

  append : List Name → List Name → List Name
  append []       ys = ys
  append (x ∷ xs) ys = x ∷ append xs ys

------------------------------------------------------------------------
-- Definitions

private
  namesIn     : Term → List Name → List Name
  namesInArgs : List (Arg Term) → List Name → List Name

  namesIn (var _ args)             more = namesInArgs args more
  namesIn (con c args)             more = c ∷ namesInArgs args more
  namesIn (def f args)             more = f ∷ namesInArgs args more
  namesIn (lam _ (abs _ t))        more = namesIn t more
  namesIn (pi (arg _ a) (abs _ b)) more = namesIn a (namesIn b more)
  namesIn _                        more = more

  namesInArgs []               more = more
  namesInArgs (arg _ t ∷ args) more = namesIn t (namesInArgs args more)

  namesInClauses : List Clause → List Name → List Name
  namesInClauses []                       more = more
  namesInClauses (clause _ _ t ∷ cs)      more = namesIn t (namesInClauses cs more)
  namesInClauses (absurd-clause _ _ ∷ cs) more = namesInClauses cs more

  namesInDefinition : Definition → List Name → List Name
  namesInDefinition (function cs)     more = namesInClauses cs more
  namesInDefinition (data-type _ cs)  more = append cs more
  namesInDefinition (record-type c _) more = c ∷ more
  namesInDefinition (data-cons d)     more = d ∷ more
  namesInDefinition _                 more = more

  typeOf : Name → TC Type
  typeOf x = withNormalisation true (getType x)

  define : Nat → NameSet → List Name → TC ⊤
  define _          done []       = returnTC tt
  define zero       done _        = typeError (strErr "certcheck: too many definitions" ∷ [])
  define (suc fuel) done (x ∷ xs) with member x done
  ... | true  = define fuel done xs
  ... | false = do
    type       ← typeOf x
    definition ← getDefinition x
    emit ("definition" · showName x · showTerm empty type · showDefinition definition)
    define fuel (insert x done) (namesIn type (namesInDefinition definition xs))

  defineAll : List Name → TC ⊤
  defineAll = define 1000000000 empty

  declare : Nat → List Name → List Name → TC (List Name)
  declare n []       mentioned = returnTC mentioned
  declare n (x ∷ xs) mentioned = do
    type ← typeOf x
    emit ("declaration" · primShowNat n · showName x · showTerm empty type)
    declare (suc n) xs (namesIn type mentioned)

-- Prints the types of `declared`, and the definitions of `defined` and of all that these mention.
-- So a theorem's statement is printed, but not its proof.
inventory : (declared defined : List Name) → TC ⊤
inventory declared defined = declare 0 declared defined >>= defineAll

------------------------------------------------------------------------
-- Normal forms

-- An expression over one sample. Its hidden arguments are inferred.
data Call : Set where
  sample : Call
  infer  : Call
  apply  : Name → List Call → Call

-- The flag says whether the normal form is wanted, or only its type.
data Job : Set where
  job : (number : Nat) (subject : Name) → Call → Bool → Job

private
  -- Each parameter of a sample becomes a metavariable that nothing solves, which is as abstract
  -- as a variable. Unlike one, it lets a translation choose `var` to be `var ∘ cpsType`.
  parameters : Type → TC (Σ (List (Arg Term)) λ _ → String)
  parameters (pi (arg info _) (abs x b)) = do
    m            ← checkType unknown unknown
    args , names ← parameters b
    returnTC (arg info m ∷ args , primShowString x · showTerm empty m · names)
  parameters _ = returnTC ([] , "")

  head : Name → Definition → List (Arg Term) → Term
  head c (data-cons _) = con c
  head f _             = def f

  build     : Term → Call → TC Term
  buildArgs : Term → List Call → TC (List (Arg Term))

  build subject sample          = returnTC subject
  build subject infer           = returnTC unknown
  build subject (apply f calls) = do
    definition ← getDefinition f
    args       ← buildArgs subject calls
    returnTC (head f definition args)

  buildArgs subject []             = returnTC []
  buildArgs subject (call ∷ calls) = do
    t    ← build subject call
    args ← buildArgs subject calls
    returnTC (arg (arg-info visible (modality relevant quantity-ω)) t ∷ args)

  perform : Bool → NameSet → Job → TC ⊤
  perform describe erased (job number subject call wanted) = runSpeculative do
    args , names ← typeOf subject >>= parameters
    t            ← build (def subject args) call
    catchTC
      (do type  ← withNormalisation true (inferType t)
          value ← if wanted then normalise t else returnTC unknown
          emit ("result" · primShowNat number · list names · showTerm erased type · showTerm erased value)
          if describe then defineAll (namesIn value []) else returnTC tt)
      (emit ("misfit" · primShowNat number))
    returnTC (tt , false)

-- Prints each job's type and normal form, or that it is ill-typed. With `describe`, it also prints
-- the definitions of what the normal forms mention.
normalForms : (describe : Bool) (erased : List Name) → List Job → TC ⊤
normalForms describe erased = forEach (perform describe (fromList erased))

noNames : List Name
noNames = []
