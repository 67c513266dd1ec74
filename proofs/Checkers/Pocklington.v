(** Primes, by Pocklington's test. If b has order e modulo each prime factor of p, then every such
    factor exceeds e. So p is prime if it is below (e + 1)^2. *)
From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Proofs Require Import NatLia Common.
From Certify.Checkers Require Import Residues.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Fixpoint positive_power (p b : Z) (e : positive) : Z :=
  match e with
  | xH => b
  | xO e => let h := positive_power p b e in (h * h) mod p
  | xI e => let h := positive_power p b e in (b * ((h * h) mod p)) mod p
  end%ZZ.
Definition power (p b e : N) : Z :=
  if e is Npos e then positive_power (Z.of_N p) (Z.of_N b) e else 1%ZZ.

Definition multiply (factors : seq N) : N := foldr N.mul 1%num factors.

(** A step names p, b, and the prime factors of e with repetition. *)
Definition step (known : seq N) (p b : N) (factors : seq N) : bool :=
  let e := multiply factors in
  [&& all (mem known) factors, N.ltb 1 p, N.ltb p ((e + 1) * (e + 1)), (power p b e =? 1)%ZZ
    & all (fun q => Z.gcd (power p b (multiply (rem q factors)) - 1) (Z.of_N p) =? 1)%ZZ (undup factors)].

Fixpoint chain (known : seq N) (steps : seq (N * N * seq N)) (goal : N) : bool :=
  if steps is (p, b, factors) :: rest then step known p b factors && chain (p :: known) rest goal
  else goal \in known.

Lemma multiplyE (s : seq N) : multiply s = \prod_(q <- s) nat_of_bin q :> nat.
Proof. by elim: s => [|q s IH]; rewrite ?big_nil // big_cons -IH -nat_of_mul_bin. Qed.

Section Order.
Local Open Scope ring_scope.
Variables (F : finFieldType) (p : N).
Hypothesis p0 : p%:R = 0 :> F.

Lemma residue1 : residue F 1%ZZ = 1.
Proof. exact: (residue_of_N F 1%num). Qed.

Lemma residue_power (b e : N) : residue F (power p b e) = b%:R ^+ e.
Proof.
case: e => [|e] /=; first exact: residue1.
elim: e => [e IH|e IH|] /=; last exact: residue_of_N.
  by rewrite !(residue_mod _ p0, residueM) IH residue_of_N NatTrec.doubleE -addnn exprS exprD.
by rewrite residue_mod // residueM IH NatTrec.doubleE -addnn exprD.
Qed.

Lemma residue_neq1 z : (Z.gcd (z - 1) (Z.of_N p) =? 1)%ZZ -> residue F z != 1.
Proof.
move/Z.eqb_eq/Z.gcd_bezout => [u [v /(congr1 (residue F))]].
rewrite residueD !residueM residue_of_N p0 mulr0 addr0 -Z.add_opp_r residueD residueN residue1.
by apply: contra_eq_neq => ->; rewrite subrr mulr0 eq_sym oner_neq0.
Qed.

Lemma order_below (x : F) e : (0 < e)%N -> x ^+ e = 1 ->
  (forall q, prime q -> (q %| e)%N -> x ^+ (e %/ q) != 1) -> (e < #|F|)%N.
Proof.
move=> e0 full proper; have [m order /dvdnP[k E]] := prim_order_exists e0 full.
have k1 : k = 1%N.
  case: (ltngtP k 1) => // [|/pdiv_prime/proper]; first by case: k E e0 => // ->.
  rewrite -(prim_order_dvd order) E dvdn_mulr ?pdiv_dvd // -divn_mulAC ?pdiv_dvd //.
  by rewrite dvdn_mull // => /(_ isT).
have x0 : x != 0 by apply: contra_eq_neq full => ->; rewrite expr0n gtn_eqF // eq_sym oner_neq0.
have /eqP := fermat x0; rewrite -(prim_order_dvd order) => /(dvdn_leq (group_order_gt0 F)).
by have := group_order_gt0 F; rewrite E k1 mul1n; move: #|F| => n; nlia.
Qed.
End Order.

Lemma step_sound known p b factors :
  {in known, forall q : N, prime q} -> step known p b factors -> prime p.
Proof.
move=> primes /and5P[/allP listed above below /Z.eqb_eq full /allP proper].
have p1 : 1 < p by rewrite nat_of_binE; move/N.ltb_lt: above; nlia.
have r_prime := pdiv_prime p1; pose F := [finFieldType of 'F_(pdiv p)].
have p0 : (p%:R = 0 :> F)%R by apply/eqP; rewrite -(dvdn_charf (char_Fp r_prime)) pdiv_dvd.
suff : multiply factors < #|F|.
  rewrite card_Fp // => large; apply: ltn_pdiv2_prime (ltnW p1) _.
  move/N.ltb_lt: below; move: (pdiv p) (multiply _) large => r e.
  by rewrite -mulnn !nat_of_binE; unfold is_true; nia.
apply: (@order_below F b%:R%R).
- by rewrite multiplyE big_seq prodn_cond_gt0 // => q /listed/primes/prime_gt0.
- by rewrite -(residue_power p0) full residue1.
move=> q q_prime; rewrite multiplyE Euclid_dvd_prod // big_has => /hasP[f factor].
rewrite dvdn_prime2 ?(primes _ (listed _ factor)) // => /eqP Eq.
rewrite (big_rem _ factor) /= -Eq mulKn ?prime_gt0 // -multiplyE -(residue_power p0).
by apply: (residue_neq1 p0); apply: proper; rewrite mem_undup.
Qed.

Theorem prime_by_chain steps (p : N) : chain [:: 2%num] steps p = true -> prime p.
Proof.
have : {in [:: 2%num], forall q : N, prime q} by move=> q /[!inE] /eqP->.
elim: steps [:: _] => [|[[q b] factors] steps IH] known primes; first exact: primes.
case/andP => /(step_sound primes) new; apply: IH => x /[!inE] /predU1P[->//|]; exact: primes.
Qed.
Arguments prime_by_chain : clear implicits.
