-- Theorem 3, part 4: the embedding preserves reduction. Only this part needs assumption 5.
module Theorem3.Embed where

open import Types
open import Direct as D
open import Kernel as K hiding (_⇝_; _⇝ᵛ_)
open import Translations
open import Assumptions using (assumption-5)
open import Theorem3.RoundTrips using (inFill; fill-assoc)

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

-- Part 4.
embed-preservesV : {V V′ : K.Value var τ} → V K.⇝ᵛ V′ → embedV V ⇝ᵛ embedV V′
embed-preserves  : {N N′ : K.Term var Δ τ} → N K.⇝ N′ → embed N ⇝ embed N′
fill-preserves   : {K K′ : Cont var Δ τ₁ τ₂} {M : D.Term var τ₁ τ₂ τ₃} → K ⇝ᶜ K′ → fill K M ⇝ fill K′ M

embed-preservesV η-v       = η-v
embed-preservesV (inFun r) = inFun λ x → embed-preserves (r x)
embed-preservesV stayᵛ     = stayᵛ

fill-preserves (η-let {K = KVar})   = η-let
fill-preserves (η-let {K = KId})    = η-let
fill-preserves (η-let {K = KLet N}) = inLet₂ λ x → β-let (embed-subst (assumption-5 N x))
fill-preserves (inKLet r)           = inLet₂ λ x → embed-preserves (r x)

embed-preserves (β-v {K = K} s w)              = inFill K (β-v (embed-subst s)) then embed-withK w
embed-preserves (β-let s)                      = β-let (embed-subst s)
embed-preserves (β-S {K = K} {J = KId})        = inFill K (β-S Hole)
embed-preserves (β-S {K = K} {J = KLet N})     = inFill K (β-S (Bound Hole λ x → embed (N x)))
embed-preserves (β-shift {K = K} {J = KId})    = inFill K (β-shift Hole)
embed-preserves (β-shift {K = K} {J = KLet N}) = inFill K (β-shift (Bound Hole λ x → embed (N x)))
embed-preserves (β-R {K = K})                  = inFill K β-R
embed-preserves (inRetK r)                     = fill-preserves r
embed-preserves (inRetV {K = K} r)             = inFill K (inVal (embed-preservesV r))
embed-preserves (inCallK r)                    = fill-preserves r
embed-preserves (inCallF {K = K} r)            = inFill K (inApp₁ (inVal (embed-preservesV r)))
embed-preserves (inCallW {K = K} r)            = inFill K (inApp₂ (inVal (embed-preservesV r)))
embed-preserves (inResetK r)                   = fill-preserves r
embed-preserves (inResetM {K = K} r)           = inFill K (inReset (embed-preserves r))
embed-preserves (inShiftK r)                   = fill-preserves r
embed-preserves (inShiftM {K = K} r)           = inFill K (inShift λ c → embed-preserves (r c))
embed-preserves stay                           = stay
embed-preserves (r then s)                     = embed-preserves r then embed-preserves s
