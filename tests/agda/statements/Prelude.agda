module Prelude where

open import Agda.Builtin.Bool public
open import Agda.Builtin.Nat public
open import Agda.Builtin.Sigma public

infix 0 if_then_else_

if_then_else_ : {A : Set} → Bool → A → A → A
if true  then a else _ = a
if false then _ else b = b
