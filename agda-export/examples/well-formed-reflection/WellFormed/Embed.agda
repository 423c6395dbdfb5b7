-- The embedding keeps terms well formed, and preserves each well-formed reduction: part 4 of
-- theorem 3, without assumption 5.
module WellFormed.Embed where

open import WellFormed.Logic
open import Types
open import Direct as D
open import Kernel as K hiding (_⇝_; _⇝ᵛ_)
open import Translations
open import Theorem3.RoundTrips using (inFill)
open import Theorem3.EmbedLemmas
import WellFormed.Direct as OkD
open import WellFormed.Kernel

embed-keepsV : (V : K.Value var τ) → OkValue V → OkD.OkValue (embedV V)
embed-keeps  : (M : K.Term var Δ τ) → Ok M → OkD.Ok (embed M)
embed-keeps-body : (M : var τ₁ → K.Term var Δ τ₂) → OkBody M → OkD.OkBody λ x → embed (M x)
fill-keeps : (K : Cont var Δ τ₁ τ₂) {M : D.Term var τ₁ τ₂ τ₃} → OkCont K → OkD.Ok M → OkD.Ok (fill K M)
embed-keepsV (Var x) _ = tt
embed-keepsV (Num n) _ = tt
embed-keepsV (Fun M) m = embed-keeps-body M m
embed-keepsV Shift   _ = tt
embed-keeps (Ret K V)     (c , v)     = fill-keeps K c (embed-keepsV V v)
embed-keeps (Call K V W)  (c , v , w) = fill-keeps K c (embed-keepsV V v , embed-keepsV W w)
embed-keeps (Reset K M)   (c , m)     = fill-keeps K c (embed-keeps M m)
embed-keeps (ShiftIn K M) (c , m)     = fill-keeps K c (embed-keeps-body M m)
embed-keeps-body M m x = embed-subst (fst (m x)) , embed-keeps (M x) (snd (m x))
fill-keeps KVar     _ m = m
fill-keeps KId      _ m = m
fill-keeps (KLet N) n m = m , embed-keeps-body N n

embed-preservesV : {V V′ : K.Value var τ} (r : V K.⇝ᵛ V′) → OkStepsᵛ r → embedV V ⇝ᵛ embedV V′
embed-preserves  : {N N′ : K.Term var Δ τ} (r : N K.⇝ N′) → OkSteps r → embed N ⇝ embed N′
fill-preserves   : {K K′ : Cont var Δ τ₁ τ₂} {M : D.Term var τ₁ τ₂ τ₃} (r : K ⇝ᶜ K′) → OkStepsᶜ r →
                   fill K M ⇝ fill K′ M

embed-preservesV η-v       _  = η-v
embed-preservesV (inFun r) ok = inFun λ x → embed-preserves (r x) (ok x)
embed-preservesV stayᵛ     _  = stayᵛ

fill-preserves (η-let {K = KVar})   _  = η-let
fill-preserves (η-let {K = KId})    _  = η-let
fill-preserves (η-let {K = KLet N}) n  = inLet₂ λ x → β-let (embed-subst (fst (n x)))
fill-preserves (inKLet r)           ok = inLet₂ λ x → embed-preserves (r x) (ok x)

embed-preserves (β-v {K = K} s w)              _  = inFill K (β-v (embed-subst s)) then embed-withK w
embed-preserves (β-let s)                      _  = β-let (embed-subst s)
embed-preserves (β-S {K = K} {J = KId})        _  = inFill K (β-S Hole)
embed-preserves (β-S {K = K} {J = KLet N})     _  = inFill K (β-S (Bound Hole λ x → embed (N x)))
embed-preserves (β-shift {K = K} {J = KId})    _  = inFill K (β-shift Hole)
embed-preserves (β-shift {K = K} {J = KLet N}) _  = inFill K (β-shift (Bound Hole λ x → embed (N x)))
embed-preserves (β-R {K = K})                  _  = inFill K β-R
embed-preserves (inRetK r)                     ok = fill-preserves r ok
embed-preserves (inRetV {K = K} r)             ok = inFill K (inVal (embed-preservesV r ok))
embed-preserves (inCallK r)                    ok = fill-preserves r ok
embed-preserves (inCallF {K = K} r)            ok = inFill K (inApp₁ (inVal (embed-preservesV r ok)))
embed-preserves (inCallW {K = K} r)            ok = inFill K (inApp₂ (inVal (embed-preservesV r ok)))
embed-preserves (inResetK r)                   ok = fill-preserves r ok
embed-preserves (inResetM {K = K} r)           ok = inFill K (inReset (embed-preserves r ok))
embed-preserves (inShiftK r)                   ok = fill-preserves r ok
embed-preserves (inShiftM {K = K} r)           ok = inFill K (inShift λ c → embed-preserves (r c) (ok c))
embed-preserves stay                           _  = stay
embed-preserves (r then s) (ok , ok′) = embed-preserves r ok then embed-preserves s ok′
