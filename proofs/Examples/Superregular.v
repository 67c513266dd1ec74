(** The hypotheses on super-regularity can be met, the definitions can fail, and T as a table. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From mathcomp Require Import cyclic falgebra fieldext finfield.
From Certify.Statements Require Import Superregular SuperregularLemmas.
From Certify.Proofs Require Import Common Matchings SuperregularDegree Primitive Superregular.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** * T as a table *)

(** The entry (R, C) is α^(q^k) where the table holds k + 1, and zero where it holds 0. The powers
    q^k themselves soon grow too large for Coq's unary numbers. *)
Definition frobenius_table (n m : nat) : seq (seq nat) :=
  mkseq (fun R => mkseq (fun C => if live n m R C then (R + C - n * m).+1 else 0)%N (n * m.+1))
        (n * m.+1).

Lemma hankel_table (L : ringType) q n m (alpha : L) R C : hankel q n m alpha R C =
  if nth 0%N (nth [::] (frobenius_table n m) R) C is k.+1 then alpha ^+ (q ^ k) else 0.
Proof. by rewrite !nth_mkseq // mxE /exponent; case: (live _ _ _ _). Qed.

Definition exponent_table (q n m : nat) : seq (seq nat) :=
  mkseq (fun R => mkseq (exponent q n m R) (n * m.+1)) (n * m.+1).

Lemma exponents_table q n m R C :
  exponents q n m R C = nth 0%N (nth [::] (exponent_table q n m) R) C.
Proof. by rewrite !nth_mkseq // mxE. Qed.

Definition trace (q n m : nat) : nat := sumn (mkseq (fun R => exponent q n m R R) (n * m.+1)).

Lemma greatest_degree_trace q n m : greatest_degree q n m = trace q n m.
Proof.
by rewrite greatest_degreeE /trace sumnE big_map -[in RHS](subn0 (n * m.+1)%N) big_mkord.
Qed.

(** * The hypotheses can be met *)

Lemma primitive_exists (F : finFieldType) : exists x : F, primitive x.
Proof.
have [x order] := generator_exists F.
by exists x => y /fermat/(prim_rootP order)[i ->]; exists i.
Qed.

(** Over every prime field, and for all n and m, Theorem 5 has its field and its element. *)
Example paper_field_exists p n m : prime p -> let K := [finFieldType of 'F_p] in
  exists (L : fieldExtType K) (alpha : L),
  [/\ (#|K| ^ (n * (m + 2) - 1) <= \dim {:L})%N, primitive alpha
    & degree_above [rmorphism of in_alg L] alpha (greatest_degree #|K| n m)].
Proof.
move=> p_prime K; set M := (_ ^ _)%N.
have [F char_p order] := @PrimePowerField p M p_prime (power_gt0 (field_size_gt1 K) _).
have [alpha prim] := primitive_exists F; pose L := [fieldExtType _ of PrimeCharType char_p].
have large : (M <= \dim {:L})%N by rewrite primeChar_dimf order pfactorK.
by exists L, alpha; split=> //; apply: paper_degree_suffices.
Qed.

Example heaviest_221 : one_heaviest 2 2 1 20.
Proof. by apply/one_heaviestP; rewrite ?greatest_degree_trace. Qed.

(** * The definitions can fail *)

Example not_heaviest_221 : ~ one_heaviest 2 2 1 19.
Proof. by move/one_heaviestP; rewrite greatest_degree_trace => /(_ isT). Qed.

Example two_heaviest : ties (const_mx 1%N : 'M_2) = 2%N.
Proof.
pose W : 'M_2 := const_mx 1%N; have all a : matches W a by apply/forallP => i; rewrite mxE.
have two a : weight W a = 2%N by rewrite /weight !big_ord_recl big_ord0 !mxE.
have [|a _ e] := @best_attained _ W; first by apply/existsP; exists 1%g.
by rewrite /ties -e -[RHS](card_Sn 2); apply: eq_card => b; rewrite !inE all !two.
Qed.

Example zero_is_trivial (R : ringType) s : ~ nontrivial (0 : 'M[R]_s.+1).
Proof. by case=> a /forallP/(_ ord0); rewrite mxE eqxx. Qed.

Example ones_not_superregular (R : comRingType) : ~ superregular (const_mx 1 : 'M[R]_2).
Proof.
move/(_ 2%N id id (@inj_id _) (@inj_id _)); rewrite mxsub_id.
rewrite (@determinant_alternate _ _ _ 0 1) ?eqxx // => [regular|j]; last by rewrite !mxE.
by suff /regular : nontrivial (const_mx 1 : 'M[R]_2) by [];
  exists 1%g; apply/forallP => i; rewrite mxE oner_neq0.
Qed.

Example one_does_not_preserve (K : fieldType) q : ~ preserves [rmorphism of @idfun K] q 2 0 1.
Proof.
move/(_ _ (fun t _ => unitmx1 K 2)); rewrite Leading.block_diag1 // map_mx1 mulmx1.
have -> : hankel q 2 0 (1 : K) = const_mx 1 by apply/matrixP => i j; rewrite !mxE expr1n.
exact: ones_not_superregular.
Qed.

Example ground_element_has_degree_one (K L : fieldType) (emb : {rmorphism K -> L}) x :
  ~ degree_above emb (emb x) 1.
Proof.
move/(_ ('X - x%:P)); rewrite polyXsubC_eq0 size_XsubC fmorph_root root_XsubC eqxx.
by move/(_ isT isT).
Qed.

Example one_not_primitive : ~ primitive (1 : 'F_3).
Proof. by case/(_ (-1) isT) => k; rewrite expr1n => /eqP. Qed.
