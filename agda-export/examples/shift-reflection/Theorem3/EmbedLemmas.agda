-- The embedding commutes with both substitutions.
module Theorem3.EmbedLemmas where

open import Types
open import Direct as D
open import Kernel as K hiding (_⇝_; _⇝ᵛ_)
open import Translations
open import Theorem3.RoundTrips using (fill-assoc)

-- Lemma 25.
embed-substV : ∀ {W : var τ → K.Value var τ₁} {V W′} →
  K.SubstV W V W′ → D.SubstV (λ y → embedV (W y)) (embedV V) (embedV W′)
embed-subst : ∀ {M : var τ → K.Term var Δ τ₁} {V M′} →
  K.Subst M V M′ → D.Subst (λ y → embed (M y)) (embedV V) (embed M′)
fill-subst : ∀ {K : var τ → Cont var Δ τ₁ τ₂} {M : var τ → D.Term var τ₁ τ₂ τ₃} {V K′ M′} →
  SubstK K V K′ → D.Subst M (embedV V) M′ → D.Subst (λ y → fill (K y) (M y)) (embedV V) (fill K′ M′)
embed-substV same     = same
embed-substV other    = other
embed-substV sNum     = sNum
embed-substV sShift   = sShift
embed-substV (sFun s) = sFun λ x → embed-subst (s x)
embed-subst (sRet c v)     = fill-subst c (sVal (embed-substV v))
embed-subst (sCall c v w)  = fill-subst c (sApp (sVal (embed-substV v)) (sVal (embed-substV w)))
embed-subst (sReset c s)   = fill-subst c (sReset (embed-subst s))
embed-subst (sShiftIn c s) = fill-subst c (sShiftIn λ x → embed-subst (s x))
fill-subst sKVar     m = m
fill-subst sKId      m = m
fill-subst (sKLet s) m = sLet m λ x → embed-subst (s x)

-- Lemma 26.
embed-withK : ∀ {K : Cont var Δ α β} {M M′} → WithK K {τ} M M′ → fill K (embed M) ⇝ embed M′
fill-withK : ∀ {K : Cont var Δ α β} {J J′} {M : D.Term var τ₁ τ₂ τ₃} →
  WithKᶜ K J J′ → fill K (fill J M) ⇝ fill J′ M
embed-withK (kRet w)     = fill-withK w
embed-withK (kCall w)    = fill-withK w
embed-withK (kReset w)   = fill-withK w
embed-withK (kShiftIn w) = fill-withK w
fill-withK         kVar     = stay
fill-withK {K = K} (kLet w) = fill-assoc K then inLet₂ λ x → embed-withK (w x)
