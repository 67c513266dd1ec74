(** The statements on UDMs and bursts are not vacuous; and tables of their matrices, which the tests
    compare with the verifier's. *)
From mathcomp Require Import all_ssreflect all_algebra cyclic.
From Certify.Statements Require Import Udm Burst.
From Certify.Proofs Require Import UdmNormals Burst.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** * The hypotheses can be met *)

Example primitive_element_exists (F : finFieldType) : exists a : F, (#|F|.-1).-primitive_root a.
Proof.
have /hasP[a _ primitive] : has (#|F|.-1).-primitive_root (enum (predC1 (0 : F))); last by exists a.
apply: has_prim_root; rewrite ?enum_uniq -?cardE ?cardC1 //.
  by rewrite -(cardC1 (0 : F)); apply/card_gt0P; exists 1; rewrite inE oner_neq0.
(* Multiplication by x permutes the non-zero elements, so it keeps their product. *)
apply/allP => x; rewrite mem_enum inE unity_rootE => nz_x; apply/eqP.
have /mulIf : \prod_(y in predC1 (0 : F)) y != 0 by apply/prodf_neq0.
apply; rewrite mul1r -(cardC1 (0 : F)) -prodr_const -big_split [RHS](reindex_inj (mulfI nz_x)) /=.
by apply: eq_bigl => y; rewrite !inE mulf_eq0 (negPf nz_x).
Qed.

Example dual_normals_exist (F : fieldType) d (I := 1%:M : 'M[F]_(d + 1)) :
  are_normals (0 : 'M_(0, d + 1)) (row_mx (lsubmx I) (rsubmx I)) /\
  col_mx (usubmx I) (dsubmx I) *m row_mx (lsubmx I) (rsubmx I) = 1%:M.
Proof. by rewrite hsubmxK vsubmxK mulmx1; split=> //; apply/normals_start/unitmx1. Qed.

Example repetition_has_chain (R : comUnitRingType) n (G := const_mx 1 : 'M[R]_(1, n.+1)) :
  window G n.+1 0 \in unitmx /\ forall j s, (0 < j <= n.+1)%N -> has_step G j s.
Proof.
split=> [|j s /andP[pos_j le_j]].
  by rewrite unitmxE det_mx11 mxE (columnE _ (ltn_pmod _ _)) !mxE unitr1.
exists (fun=> 1); rewrite ?unitr1 // big_ord1 scale1r.
by rewrite !(columnE _ (leq_trans (ltn_pmod _ pos_j) le_j)) !col_const.
Qed.

(** * The definitions can fail *)

Example repeated_point_fails (F : fieldType) :
  ~ are_udms (fun l : 'I_2 => hasse_rows 1 2 (Some (0 : F))).
Proof.
move/(_ (fun=> 1%N) (fun=> isT)); rewrite {1}sum1_card card_ord => /(_ isT) /spans_no_normal.
move/(_ (delta_mx 1 0)) => only_0; suff /colP/(_ 1)/eqP : delta_mx 1 0 = 0 :> 'cV[F]_2.
  by rewrite !mxE oner_eq0.
apply: only_0; rewrite -colE; apply/colP => i; rewrite !mxE /=.
by case: (tagnat.sig2 i) => [[]] //= _; rewrite expr1 mulr0.
Qed.

Example non_orthogonal_fails (F : fieldType) : ~ are_normals (1%:M : 'M[F]_1) 1%:M.
Proof. by move/normals_orthogonal/eqP; rewrite mulmx1 oner_eq0. Qed.

(** The prefix of length 3 of the 2×5 recursive matrix ends with its first column. *)
Example recursive_prefix_fails (F : fieldType) : ~ all_prefixes_good (recursive_matrix F 2 5).
Proof.
move/(_ 3%N isT 2%N isT); rewrite unitmxE -det_tr (@determinant_alternate _ _ _ 0 1) ?unitr0 //.
by move=> i; rewrite !mxE !columnE !mxE; case: i => [[|[]]].
Qed.

Example zero_corrects_nothing (F : fieldType) n : ~ corrects_bursts (0 : 'M[F]_(1, n)).
Proof.
move=> corrects; apply/negP: (oner_neq0 [ringType of 'M[F]_1]); rewrite negbK.
by apply/eqP/(corrects 0%N) => c _; rewrite !mulmx0.
Qed.

Example zero_column_has_no_step (F : fieldType) :
  ~ has_step (systematic F 1 2 (fun _ _ => 0%N)) 2 0.
Proof.
case=> w + /colP/(_ 0); rewrite big_ord1 !columnE !mxE /= mulr1 => + w0.
by rewrite -w0 unitr0.
Qed.

(** * Tables *)

Definition table T r c (entry : nat -> nat -> T) := mkseq (fun i => mkseq (entry i) c) r.
Definition entry_of T (default : T) (rows : seq (seq T)) i j := nth default (nth [::] rows i) j.

Lemma tableE T (default : T) r c entry i j :
  (i < r)%N -> (j < c)%N -> entry_of default (table r c entry) i j = entry i j.
Proof. by move=> lt_i lt_j; rewrite /entry_of !nth_mkseq. Qed.

(** The pair (c, e) stands for c·x^e, so one table serves every element of every field. *)
Definition monomial (R : ringType) (x : R) (term : nat * nat) : R := term.1%:R * x ^+ term.2.

Definition hasse_table N K (is_finite : bool) : seq (seq (nat * nat)) :=
  table N K (fun n k => if is_finite then ('C(k, n), k - n)
                        else (nat_of_bool (k + n + 1 == K), 0))%N.

Lemma hasse_tableE (R : ringType) N K (point : option R) n k :
  hasse_rows N K point n k =
  monomial (odflt 0 point) (entry_of (0, 0)%N (hasse_table N K point) n k).
Proof. by rewrite mxE tableE // /monomial; case: point => //=; rewrite mulr1. Qed.

Definition pascal_table N K l : seq (seq (nat * nat)) :=
  table N K (fun n k => match l with
                        | 0 => (nat_of_bool (k == n), 0)
                        | 1 => (nat_of_bool (k + n + 1 == K), 0)
                        | l.+2 => ('C(k, n), l * (k - n))
                        end)%N.

Lemma pascal_tableE (R : ringType) N K (alpha : R) l n k :
  pascal_matrix N K alpha l n k = monomial alpha (entry_of (0, 0)%N (pascal_table N K l) n k).
Proof. by rewrite mxE tableE // /monomial; case: l => [|[|l]] //=; rewrite mulr1. Qed.

Definition recursive_table k n := table k n (systematic_entry k (P k (n - k))).

Lemma recursive_tableE (R : ringType) k n i c :
  recursive_matrix R k n i c = (entry_of 0%N (recursive_table k n) i c)%:R.
Proof. by rewrite mxE tableE. Qed.

(** The first r entries of row e of Pascal's triangle, mod p. MathComp's C(e, j) is too slow. *)
Fixpoint triangle_row p r e : seq nat :=
  if e is e.+1 then
    let above := triangle_row p r e in
    mkseq (fun j => (nth 0 above j + nth 0 (0 :: above) j) %% p)%N r
  else mkseq (fun j => nat_of_bool (j == 0%N)) r.

Lemma triangle_rowE (R : ringType) p r e j : p \in [char R] -> (j < r)%N ->
  (nth 0%N (triangle_row p r e) j)%:R = 'C(e, j)%:R :> R.
Proof.
move=> char_p; elim: e j => [|e IH] j lt_j /=; rewrite nth_mkseq ?bin0n //.
rewrite (GRing.natr_mod_char char_p) natrD IH //.
by case: j lt_j => [|j /ltnW lt_j] /=; rewrite ?bin0 ?addr0 // IH // binS natrD.
Qed.

Definition binomial_table p m k n :=
  let Q := mkseq (fun i => triangle_row p (n - k) (p ^ m - k + i)) k in
  table k n (systematic_entry k (entry_of 0%N Q)).

Lemma binomial_tableE (R : ringType) p m k n i c : p \in [char R] ->
  binomial_matrix R p m k n i c = (entry_of 0%N (binomial_table p m k n) i c)%:R.
Proof.
move=> char_p; rewrite mxE tableE // /systematic_entry; case: ltnP => // le_kc.
by rewrite /entry_of nth_mkseq // triangle_rowE // ltn_sub2r // (leq_ltn_trans le_kc).
Qed.
