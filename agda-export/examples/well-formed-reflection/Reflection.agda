-- Theorem 3 and corollary 6 with no postulate but extensionality. Theorem 2, and parts 1 to 3 of both,
-- are those of the shift-reflection example: they never needed assumption 5.
module Reflection where

open import Equality
open import WellFormed.Logic
open import Types
import Direct as D
import Kernel as K
import Cps as C
open import Translations
open import Theorem2
open import Theorem3.RoundTrips
open import Theorem3.Anf
open import Corollary6.Forward
import WellFormed.Direct as OkD
import WellFormed.Kernel as OkK
import WellFormed.Cps as OkC
open import WellFormed.Anf
open import WellFormed.Embed
import WellFormed.Written

-- Part 4 of corollary 6.
fromCps-preserves : {N N′ : C.Term var Δ τ} (r : N C.⇝ N′) → OkC.OkSteps r → fromCps N D.⇝ fromCps N′
fromCps-preserves r = embed-preserves (direct-preserves r)

toCps-keeps-steps : {M M′ : D.Term var τ₁ τ₂ τ₃} (r : M D.⇝ M′) →
  OkD.OkSteps r → OkC.OkSteps (toCps-preserves r C.KVar)
toCps-keeps-steps r ok = OkC.cps-keeps-steps (anf-preserves r K.KVar) (anf-keeps-steps r K.KVar ok tt)

-- The two orders of the reflection. A reduction in direct style counts if its image has a well-formed one.
infix 3 _≼ᴷ_ _≼_

_≼ᴷ_ : K.Term var Δ τ → K.Term var Δ τ → Set
N ≼ᴷ N′ = Σ (N K.⇝ N′) OkK.OkSteps

_≼_ : D.Term var τ₁ τ₂ τ₃ → D.Term var τ₁ τ₂ τ₃ → Set
M ≼ M′ = (M D.⇝ M′) × (anf M K.KVar ≼ᴷ anf M′ K.KVar)

well-formed-counts : {M M′ : D.Term var τ₁ τ₂ τ₃} (r : M D.⇝ M′) → OkD.OkSteps r → M ≼ M′
well-formed-counts r ok = r , anf-preserves r K.KVar , anf-keeps-steps r K.KVar ok tt

private
  between : {L L′ N N′ : K.Term var Δ τ} → L ≡ N → L′ ≡ N′ → N ≼ᴷ N′ → L ≼ᴷ L′
  between refl refl r = r

there-and-back : (M : D.Term var τ₁ τ₂ τ₃) → M ≼ embed (anf M K.KVar)
there-and-back M = embed∘anf M K.KVar , between refl (anf∘embed (anf M K.KVar)) (K.stay , tt)

anf-monotone : {M M′ : D.Term var τ₁ τ₂ τ₃} → M ≼ M′ → anf M K.KVar ≼ᴷ anf M′ K.KVar
anf-monotone = snd

embed-monotone : {N N′ : K.Term var (k τ₁ τ₂) τ} → N ≼ᴷ N′ → embed N ≼ embed N′
embed-monotone {N = N} {N′} (r , ok) = embed-preserves r ok , between (anf∘embed N) (anf∘embed N′) (r , ok)
