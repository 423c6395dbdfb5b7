{-# OPTIONS --safe --without-K #-}

-- Reflected syntax as the S-expressions that checker/agda/syntax/output_reader.cpp reads.
module CertCheck.Print where

open import Agda.Builtin.List
open import Agda.Builtin.Nat
open import Agda.Builtin.Reflection
open import Agda.Builtin.Sigma
open import Agda.Builtin.String
open import CertCheck.NameSet

infixr 5 _++_ _·_

_++_ : String → String → String
_++_ = primStringAppend

_·_ : String → String → String
s · t = s ++ " " ++ t

list : String → String
list s = "(" ++ s ++ ")"

showName : Name → String
showName x = primShowString (primShowQName x)

showEach : {A : Set} → (A → String) → List A → String
showEach show []       = ""
showEach show (x ∷ xs) = show x · showEach show xs

showVisibility : Visibility → String
showVisibility visible   = "visible"
showVisibility hidden    = "hidden"
showVisibility instance′ = "instance"

-- What an `erased` constructor builds is printed as _. Types make up most of a typed term.
module _ (erased : NameSet) where
  showTerm : Term → String
  showArgs : List (Arg Term) → String

  showTerm (var x args)      = "(var " ++ primShowNat x ++ showArgs args
  showTerm (con c args)      = if member c erased then "_" else ("(con " ++ showName c ++ showArgs args)
  showTerm (def f args)      = "(def " ++ showName f ++ showArgs args
  showTerm (meta x args)     = "(meta " ++ primShowNat (primMetaToNat x) ++ showArgs args
  showTerm (lam v (abs x t)) = list ("lam" · showVisibility v · primShowString x · showTerm t)
  showTerm (pi (arg (arg-info v _) a) (abs x b)) =
    list ("pi" · showVisibility v · primShowString x · showTerm a · showTerm b)
  showTerm (lit (nat n))     = primShowNat n
  showTerm (lit (string s))  = primShowString s
  showTerm (agda-sort _)     = "sort"
  showTerm unknown           = "_"
  showTerm _                 = "opaque"

  showArgs []               = ")"
  showArgs (arg _ t ∷ args) = " " ++ showTerm t ++ showArgs args

showPattern  : Pattern → String
showPatterns : List (Arg Pattern) → String

showPattern (con c ps)    = list ("con" · showName c · showPatterns ps)
showPattern (var x)       = list ("var" · primShowNat x)
showPattern (lit (nat n)) = primShowNat n
showPattern (dot _)       = "_"
showPattern _             = "opaque"

showPatterns []             = ""
showPatterns (arg _ p ∷ ps) = showPattern p · showPatterns ps

module _ (erased : NameSet) where
  showClause : Clause → String
  showClause (clause _ ps t)     = list ("clause" · showPatterns ps · showTerm erased t)
  showClause (absurd-clause _ _) = ""

  showDefinition : Definition → String
  showDefinition (function cs)     = "function" · showEach showClause cs
  showDefinition (data-type n cs)  = "data" · primShowNat n · showEach showName cs
  showDefinition (record-type c _) = "record" · showName c
  showDefinition (data-cons d)     = "constructor" · showName d
  showDefinition axiom             = "axiom"
  showDefinition prim-fun          = "primitive"
