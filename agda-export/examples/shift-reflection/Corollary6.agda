-- Corollary 6: the direct-style calculus reflects into the CPS calculus, through the kernel.
module Corollary6 where

open import Types
open import Direct using (_⇝_)
import Cps as C
open import Theorem2
open import Theorem3.Embed
open import Corollary6.Forward public

fromCps-preserves : {N N′ : C.Term var Δ τ} → N C.⇝ N′ → fromCps N ⇝ fromCps N′
fromCps-preserves r = embed-preserves (direct-preserves r)
