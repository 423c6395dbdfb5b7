-- A constructor with two binders. Its rules are in another module.
module Syntax (X : Set) where

data Val : Set
data Exp : Set

data Val where
  ref  : X → Val
  fn   : (X → Exp) → Val
  both : Val → Val → Val

data Exp where
  val    : Val → Exp
  ap     : Exp → Exp → Exp
  unpack : (X → X → Exp) → Exp → Exp
