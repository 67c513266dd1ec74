(** H(p, r), the minors, the norms and the paper's bounds as tables; and examples of each. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_fingroup all_algebra algC cyclotomic.
From Certify.Statements Require Import Zfr Norms.
From Certify.Proofs Require Import NatLia.
From Certify.Proofs Require Import Norm NormClasses NormLemmas ZfrLarge PairingSmall.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** * Tables, which tests/test_zfr_objects.py compares with the verifier *)

(** A list without repeats of all that satisfy P is an order on the type {x | P x}. *)
Lemma list_of_subtype (T : finType) (P : pred T) (s : seq T) : uniq s -> s =i P ->
  exists2 t : seq {x | P x}, perm_eq t (enum [finType of {x | P x}]) & map val t = s.
Proof.
move=> distinct all_P; exists (pmap insub s).
  apply: uniq_perm; rewrite ?enum_uniq ?pmap_sub_uniq // => x.
  by rewrite mem_enum mem_pmap_sub all_P; apply: (valP x).
rewrite (pmap_filter (insubK _)); apply/all_filterP/allP => x.
by rewrite all_P isSome_insub.
Qed.

Section Residues.
Variable p : nat.

Definition residues_of (s : seq nat) : seq 'F_p := [seq k%:R | k <- s].
Definition residues : seq 'F_p := residues_of (iota 0 p).
Definition nonzero_residues : seq 'F_p := [seq l <- residues | l != 0].

Lemma residuesE : prime p -> residues = enum 'F_p.
Proof.
move=> p_prime; rewrite /residues -[p in iota _ p](Fp_cast p_prime) -val_enum_ord.
by rewrite /residues_of -map_comp map_id_in // => x _; apply: natr_Zp.
Qed.

(** ** H(p, r) *)
Variable r : nat.

(** A class is named by the r-th power of its members. They come in order of their least members. *)
Definition class_names : seq 'F_p := rev (undup (rev [seq x ^+ r | x <- residues])).
Definition block_classes (i : 'F_p) : seq 'F_p := [seq v <- class_names | (- i) ^+ r != v].

Definition H_table (blocks : seq 'F_p) : seq (seq nat) :=
  let columns := [seq (i, v) | i <- blocks, v <- block_classes i] in
  [seq [seq nat_of_bool ((l - c.1) ^+ r == c.2) | c <- columns] | l <- nonzero_residues].

Hypothesis p_prime : prime p.

Lemma block_classesP i v :
  reflect (exists2 x : 'F_p, (- i) ^+ r != x ^+ r & v = x ^+ r) (v \in block_classes i).
Proof.
rewrite mem_filter mem_rev mem_undup mem_rev residuesE //.
apply: (iffP andP) => [[lacks /mapP[x _ E]]|[x lacks ->]]; first by exists x; rewrite -?E.
by split; last by apply/mapP; exists x; rewrite ?mem_enum.
Qed.

(** The table is [H], with each of its rows and columns once. *)
Lemma H_tableE (R : ringType) (I : 'I_r -> 'F_p) :
  exists (rows : seq (Hrow p)) (columns : seq (Hcol I)),
  [/\ perm_eq rows (enum (Hrow p)), perm_eq columns (enum (Hcol I))
    & [seq [seq e%:R | e <- row] | row <- H_table (codom I)] =
      [seq [seq Hentry R l c | c <- columns] | l <- rows]].
Proof.
have [||rows all_rows rowsE] := @list_of_subtype _ (fun l : 'F_p => l != 0) nonzero_residues.
- by rewrite filter_uniq // residuesE // enum_uniq.
- by move=> l; rewrite mem_filter residuesE // mem_enum andbT.
pose named v := [set y : 'F_p | y ^+ r == v].
pose listed := [seq (k, named v) | k <- enum 'I_r, v <- block_classes (I k)].
have [||columns all_columns columnsE] :=
  @list_of_subtype _ (fun c => (c.2 \in classes p r) && (- I c.1 \notin c.2)) listed.
- apply: allpairs_uniq_dep => [|k _|]; rewrite ?enum_uniq ?filter_uniq ?rev_uniq ?undup_uniq //.
  move=> _ [l u] /allpairsPdep[k [v [_ /block_classesP[x _ ->] ->]]] _ /= [-> /setP/(_ x)].
  by rewrite !inE eqxx => /esym/eqP->.
- move=> c; apply/allpairsPdep/andP => [[k [v [_ /block_classesP[x lacks ->] ->]]]|].
    by split; [apply/imsetP; exists x | rewrite inE].
  case: c => k C /= [/imsetP[x _ ->]]; rewrite inE => lacks; exists k, (x ^+ r).
  by split; rewrite ?mem_enum //; apply/block_classesP; exists x.
exists rows, columns; split=> //.
rewrite /H_table codomE allpairs_mapl -rowsE -2!map_comp; apply: eq_map => l /=.
rewrite [RHS](map_comp (fun c : 'I_r * {set 'F_p} => (val l - I c.1 \in c.2)%:R) val) columnsE.
by rewrite !map_allpairs; apply: eq_allpairs => k v /=; rewrite inE.
Qed.
End Residues.

(** ** Minors and norms *)

(** The terms of det (x^(E i j)), by expansion along the first row: a sign and an exponent. *)
Fixpoint terms n (E : nat -> nat -> nat) : seq (bool * nat) :=
  if n is m.+1 then
    [seq (odd j (+) t.1, E 0 j + t.2)%N | j <- iota 0 n, t <- terms m (fun a b => E a.+1 (bump j b))]
  else [:: (false, 0%N)].

Lemma termsE (R : comRingType) (x : R) n (E : nat -> nat -> nat) :
  \det (\matrix_(i < n, j < n) x ^+ E i j) = \sum_(t <- terms n E) (-1) ^+ t.1 * x ^+ t.2.
Proof.
elim: n E => [|n IH] E; first by rewrite det_mx00 big_seq1 mulr1.
rewrite (expand_det_row _ ord0) [RHS]big_allpairs_dep -/terms -[iota _ _]/(index_iota 0 n.+1).
rewrite big_mkord; apply: eq_bigr => j _; rewrite /cofactor mxE.
set smaller := row' _ _; have -> : smaller = \matrix_(a, b) x ^+ E a.+1 (bump j b).
  by apply/matrixP => a b; rewrite !mxE.
rewrite (IH (fun a b => E a.+1 (bump j b))) !mulr_sumr; apply: eq_bigr => t _ /=.
by rewrite add0n signr_addb signr_odd exprD mulrCA mulrA mulrACA.
Qed.

Section Minors.
Variables (p r : nat) (S I : seq 'F_p).
Local Notation "[ 'list' A ]" := (fun k : 'I_r => A`_k).

Let exponent m k : nat := (nth 0%R S m * nth 0%R I k)%N.

(** The terms of Delta_I(x), where x^p = 1. *)
Definition minor_table : seq (bool * nat) :=
  [seq (t.1, t.2 %% p)%N | t <- terms r exponent].

Definition minor_at (R : comRingType) (x : R) : R :=
  foldr +%R 0 [seq (-1) ^+ t.1 * x ^+ t.2 | t : bool * nat <- minor_table].

Lemma minor_atE (R : comRingType) (x : R) : x ^+ p = 1 -> minor x [list S] [list I] = minor_at x.
Proof.
move=> order; rewrite /minor (termsE x r exponent) /minor_at foldrE !big_map.
by apply: eq_bigr => t _; rewrite /= expr_mod.
Qed.

(** The norm is too large for unary numbers. This is its square in a field with an a of order p. *)
Definition squared_norm_at (F : fieldType) (a : F) : F :=
  foldr *%R 1 [seq minor_at (a ^+ t) | t : 'F_p <- nonzero_residues p] ^+ 2.

Lemma squared_norm_atE (F : fieldType) (a : F) : prime p -> p.-primitive_root a ->
  (Norm [list S] [list I] ^ 2)%:R = squared_norm_at a.
Proof.
move=> p_prime prim_a; have square z : (`|z| ^ 2)%:R = z%:~R ^+ 2 :> F.
  by rewrite natrX; case: z => k //; rewrite NegzE mulrNz sqrrN abszN.
rewrite square (resultant_minor p_prime prim_a) /squared_norm_at foldrE big_map big_filter.
rewrite residuesE // big_enum_cond; congr (_ ^+ 2); apply: eq_bigr => t _.
exact/minor_atE/(chi_order p_prime prim_a).
Qed.
End Minors.

(** ** The cases of Theorem 3.3, in binary numbers *)

Lemma expn_as_Z a b : Z.of_nat (a ^ b)%N = Z.pow (Z.of_nat a) (Z.of_nat b).
Proof. by elim: b => // b IH; rewrite expnS Nat2Z.inj_mul IH Nat2Z.inj_succ Z.pow_succ_r //; nlia. Qed.

Definition decimal : seq nat -> Z :=
  foldl (fun z digit => Z.add (Z.mul (Z.of_nat 10) z) (Z.of_nat digit)) Z0.

Definition in_paper_cases (p r : nat) (q : Z) : bool :=
  let power a b := Z.pow a (Z.of_nat b) in let k := (p - r)%N in
  let top d := power (Z.of_nat d) p.-1 in let bottom d := power (Z.of_nat p) d.-1 in
  [|| r \in [:: 1; 2; p.-1]%N,
      odd r && Z.ltb (top r) (Z.mul (power q 2%N) (bottom r)),
      ~~ odd r && Z.ltb (top r) (Z.mul q (bottom r))
    | [&& ~~ odd r, odd (p.-1 %/ r)
        & Z.ltb (power (top k) k) (Z.mul (power q (2 * r)%N) (power (bottom k) k))]].

Lemma paper_casesP p r q : reflect (paper_cases p r q) (in_paper_cases p r (Z.of_nat q)).
Proof.
have less a b c : Z.ltb (Z.of_nat a) (Z.mul (Z.of_nat b) (Z.of_nat c)) = (a < b * c)%N.
  by rewrite -Nat2Z.inj_mul -[(b * c)%coq_nat]/(b * c)%N; move: (b * c)%N => d; nlia.
rewrite /in_paper_cases -!expn_as_Z !less.
by apply: (iffP or4P) => [[|/andP|/andP|/and3P]|[|/andP|/andP|/and3P]] case;
  by [apply: Or41 | apply: Or42 | apply: Or43 | apply: Or44].
Qed.

(** * The hypotheses can be met *)

Example Z_13_3_is_mds : Z_MDS 13 3 [fieldType of 'F_2] /\ lowest_density 13 3.
Proof. by apply: zfr_r3; rewrite ?char_Fp // /two_is_primitive has_orderE. Qed.

Example Z_7_3_is_mds : Z_MDS 7 3 [fieldType of 'F_5].
Proof.
have large : paper_cases 7 3 5 by apply/paper_casesP.
by have [] := @zfr_large_characteristic 7%N 3%N _ 5%N isT isT (@char_Fp 5 isT) (or_introl large).
Qed.

Example zeta_exists p : prime p -> exists zeta : algC, p.-primitive_root zeta.
Proof. by move/prime_gt0/C_prim_root_exists => [zeta]; exists zeta. Qed.

Example cube_roots_mod_7 : lists_roots (fun m : 'I_3 => 2%:R ^+ m : 'F_7).
Proof. by apply: powers_list_roots; rewrite ?has_orderE. Qed.

(** 2 has order 11 mod 23. Any two roots give an MDS code. *)
Lemma order_11 : 11.-primitive_root (2%:R : 'F_23).
Proof. by rewrite has_orderE. Qed.

Example two_roots_are_mds (S : 'I_2 -> 'F_11) : injective S -> cyclic_MDS (2%:R : 'F_23) S.
Proof.
move=> S_inj; have [_ decides _ _ _] := norm_orbits.
apply: (decides _ _ S _ 23%N _ _ S_inj (@char_Fp 23 isT) isT order_11).2 => // I I_inj.
by rewrite nu_size2.
Qed.

(** * The definitions can fail. [zfr_r4_exception] shows it for [Z_MDS]. *)

Example three_roots_need_not_be :
  ~ cyclic_MDS (2%:R : 'F_23) (fun k : 'I_3 => (residues_of 11 [:: 0; 1; 3]%N)`_k).
Proof.
move/(_ (fun k => (residues_of 11 [:: 0; 2; 6]%N)`_k)) => nonzero.
suff /nonzero : injective (fun k : 'I_3 => (residues_of 11 [:: 0; 2; 6]%N)`_k).
  by rewrite minor_atE; [vm_compute | apply: prim_expr_order order_11].
by move=> k l /eqP; rewrite nth_uniq // => /eqP/val_inj.
Qed.

Example small_characteristic : ~ paper_cases 13 4 2.
Proof. by move/paper_casesP; vm_compute. Qed.

Example two_is_not_primitive_mod_7 : ~~ two_is_primitive 7.
Proof. by rewrite /two_is_primitive has_orderE. Qed.

Example zero_is_not_invertible (R : ringType) : ~ invertible (0 : 'M[R]_1).
Proof. by case=> B [/eqP]; rewrite mul0mx eq_sym oner_eq0. Qed.

(** With r = 0 there is one class, and no column. *)
Example no_unit_column : ~ lowest_density 3 0.
Proof.
case/(_ 1 isT) => -[c /(_ 1)[_ /(_ erefl)]]; rewrite inE => /and3P[/imsetP[x _ ->]].
by rewrite inE !expr0.
Qed.
